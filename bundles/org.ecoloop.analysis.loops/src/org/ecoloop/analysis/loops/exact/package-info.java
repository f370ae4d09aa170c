/** The characteristic polynomial and the adjoint at unit strengths, in exact integers. */
package org.ecoloop.analysis.loops.exact;
