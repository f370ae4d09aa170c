/** What the tabs of the built-in editor share. */
package org.ecoloop.ui.diagram.parts;
