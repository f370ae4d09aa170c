/** Problems over an infinite horizon, and their optimal steady states. */
package org.ecoloop.analysis.control.endless;
