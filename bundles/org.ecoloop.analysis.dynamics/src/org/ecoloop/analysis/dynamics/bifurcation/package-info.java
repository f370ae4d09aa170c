/** The command bifurcation: branches of equilibria along a parameter, and where they change. */
package org.ecoloop.analysis.dynamics.bifurcation;
