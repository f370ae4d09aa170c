/** Ranges, scales and ticks. */
package org.ecoloop.render.charts.axis;
