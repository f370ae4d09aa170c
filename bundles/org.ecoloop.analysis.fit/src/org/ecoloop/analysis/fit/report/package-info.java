/** A fit as charts, tables, warnings and values. */
package org.ecoloop.analysis.fit.report;
