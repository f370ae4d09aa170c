/** Maximum likelihood: the search, standard errors, what is identified, and profiles. */
package org.ecoloop.analysis.fit.estimate;
