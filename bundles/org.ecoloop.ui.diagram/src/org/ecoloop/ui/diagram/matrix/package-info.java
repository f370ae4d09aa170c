/** The Matrix tab, which edits the signs of the community matrix. */
package org.ecoloop.ui.diagram.matrix;
