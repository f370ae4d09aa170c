/** Streams of random numbers, and the draws, densities and quantiles of a model's distributions. */
package org.ecoloop.simulation.random;
