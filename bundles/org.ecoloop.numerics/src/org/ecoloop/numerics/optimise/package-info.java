/** Local maxima within bounds, and points from which to look for them. */
package org.ecoloop.numerics.optimise;
