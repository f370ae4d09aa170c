/** Small controls, colours and fonts that all views share. */
package org.ecoloop.ui.widgets;
