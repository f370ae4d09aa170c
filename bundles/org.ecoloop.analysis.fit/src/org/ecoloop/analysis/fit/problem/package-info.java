/** What is fitted to what: the data, the unknowns and their scales. */
package org.ecoloop.analysis.fit.problem;
