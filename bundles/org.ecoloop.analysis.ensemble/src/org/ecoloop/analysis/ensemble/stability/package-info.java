/** Picks out the stable draws: quickly where that is safe, exactly where it is not. */
package org.ecoloop.analysis.ensemble.stability;
