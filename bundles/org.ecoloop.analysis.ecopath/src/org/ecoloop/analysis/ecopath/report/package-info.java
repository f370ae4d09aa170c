/** The balance command. */
package org.ecoloop.analysis.ecopath.report;
