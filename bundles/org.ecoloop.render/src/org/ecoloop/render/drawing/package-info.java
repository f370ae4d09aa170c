/** Shapes, text and the surfaces on which they are painted. */
package org.ecoloop.render.drawing;
