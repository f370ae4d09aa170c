/** Finding and counting loops and paths. */
package org.ecoloop.analysis.loops.cycles;
