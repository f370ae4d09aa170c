/** Arithmetic on many draws at once, in loops that the processor vectorises. */
package org.ecoloop.analysis.ensemble.algebra;
