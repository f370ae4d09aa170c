/** Loop analysis: what follows from the signs of a model alone. Here, the list of its loops. */
package org.ecoloop.analysis.loops;
