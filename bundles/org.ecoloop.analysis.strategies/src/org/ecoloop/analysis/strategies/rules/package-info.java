/** Harvest rules: the standard forms, expressions and tables. */
package org.ecoloop.analysis.strategies.rules;
