/** Expressions as a graph of shared nodes, with simplification and differentiation. */
package org.ecoloop.equations.graph;
