/** One analysis at many values of its parameters: a grid, random draws or a shard of either. */
package org.ecoloop.analysis.points;
