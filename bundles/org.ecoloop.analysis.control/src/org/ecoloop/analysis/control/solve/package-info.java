/** Searches for the best policy from many starts, refines it, and checks it by simulation. */
package org.ecoloop.analysis.control.solve;
