/** Numbers of terms (absolute feedback), counted as permanents, and the weights made of them. */
package org.ecoloop.analysis.loops.terms;
