/** The dialog for the options of an analysis, and what it remembers. */
package org.ecoloop.ui.options;
