/** Editable tables of model elements, from which the pages are built. */
package org.ecoloop.ui.forms.table;
