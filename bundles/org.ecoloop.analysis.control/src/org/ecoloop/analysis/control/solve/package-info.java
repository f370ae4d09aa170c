/** The search for the best policy, with the evidence that it is one. */
package org.ecoloop.analysis.control.solve;
