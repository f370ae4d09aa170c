/** Lays out and paints a chart, for the screen and exports alike. */
package org.ecoloop.render.charts.figure;
