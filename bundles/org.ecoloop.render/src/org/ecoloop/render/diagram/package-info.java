/** The geometry of a signed digraph, and its painting with a result. */
package org.ecoloop.render.diagram;
