/**
 * Characteristic polynomials and the Routh-Hurwitz test in exact integers, within a limit on work.
 */
package org.ecoloop.numerics.exact;
