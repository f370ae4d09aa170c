/** The control and replay commands. */
package org.ecoloop.analysis.control.report;
