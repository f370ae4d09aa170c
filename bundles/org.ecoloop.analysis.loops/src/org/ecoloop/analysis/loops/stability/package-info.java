/** The report on stability: from signs, at unit or given strengths, and from random draws. */
package org.ecoloop.analysis.loops.stability;
