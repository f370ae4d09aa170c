/** The extension point for changes of state at regular times. */
package org.ecoloop.analysis.dynamics.jumps;
