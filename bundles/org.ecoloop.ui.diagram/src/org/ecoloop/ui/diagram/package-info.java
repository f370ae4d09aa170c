/** The built-in editor and its tabs. */
package org.ecoloop.ui.diagram;
