/** Charts on the screen, and the sliders that run their analysis again. */
package org.ecoloop.ui.charts;
