/** A model's signs as an immutable signed digraph. */
package org.ecoloop.model.digraph;
