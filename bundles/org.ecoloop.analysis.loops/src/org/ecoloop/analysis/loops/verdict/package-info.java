/** Proofs that a pattern of signs is stable for all strengths, for some or for none. */
package org.ecoloop.analysis.loops.verdict;
