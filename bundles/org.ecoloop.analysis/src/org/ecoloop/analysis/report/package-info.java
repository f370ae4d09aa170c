/** A result as data, which every front shows in its own way, and the wording that all share. */
package org.ecoloop.analysis.report;
