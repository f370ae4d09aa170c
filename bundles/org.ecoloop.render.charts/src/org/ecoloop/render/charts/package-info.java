/** Charts as picture files. */
package org.ecoloop.render.charts;
