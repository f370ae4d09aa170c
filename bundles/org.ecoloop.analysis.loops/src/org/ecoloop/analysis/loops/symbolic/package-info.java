/** Feedback and Hurwitz determinants as polynomials in the strengths of the links. */
package org.ecoloop.analysis.loops.symbolic;
