/** Management strategy evaluation: the tuning of harvest rules, and their comparison. */
package org.ecoloop.analysis.strategies.evaluate;
