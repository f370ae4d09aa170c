/** The community matrix of signs. */
package org.ecoloop.analysis.loops.graph;
