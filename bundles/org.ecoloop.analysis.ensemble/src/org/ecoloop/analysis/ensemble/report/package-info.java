/** The analyses ensemble, stabilise and measure, with their options and reports. */
package org.ecoloop.analysis.ensemble.report;
