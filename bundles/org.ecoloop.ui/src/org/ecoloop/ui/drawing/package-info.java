/** Draws on SWT what the render bundles describe. */
package org.ecoloop.ui.drawing;
