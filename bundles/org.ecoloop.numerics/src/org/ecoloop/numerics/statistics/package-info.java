/** Seeded random numbers, ranks and quantiles. */
package org.ecoloop.numerics.statistics;
