/** The command tax: the yield curve, and what a progressive tax does to open access. */
package org.ecoloop.analysis.dynamics.tax;
