/** Automatic positions for the variables of a model. */
package org.ecoloop.render.layout;
