/** What the commands share: the model with its words, and the parameter that they vary. */
package org.ecoloop.analysis.dynamics.report;
