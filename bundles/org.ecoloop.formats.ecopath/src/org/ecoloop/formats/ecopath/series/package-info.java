/** EwE's time series: their types, the meaning of their gaps, and their files. */
package org.ecoloop.formats.ecopath.series;
