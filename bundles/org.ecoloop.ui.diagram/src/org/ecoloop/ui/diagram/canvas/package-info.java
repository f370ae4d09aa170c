/** The built-in editor's canvas, with its gestures and keys. */
package org.ecoloop.ui.diagram.canvas;
