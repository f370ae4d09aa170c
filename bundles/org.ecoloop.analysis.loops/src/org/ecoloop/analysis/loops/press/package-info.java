/** Responses to a lasting press, and the paths behind them. */
package org.ecoloop.analysis.loops.press;
