/** The command sweep: any analysis over a grid of one or two parameters. */
package org.ecoloop.analysis.dynamics.sweep;
