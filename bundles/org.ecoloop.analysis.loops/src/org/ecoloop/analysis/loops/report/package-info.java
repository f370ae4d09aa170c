/** What the reports of loop analysis share: labels, cells and the limit on work. */
package org.ecoloop.analysis.loops.report;
