/** Simulation of niche webs without compiling them, with the same bits on every machine. */
package org.ecoloop.analysis.foodweb.kernel;
