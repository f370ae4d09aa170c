/** The one table and matrix widget, with copying to and pasting from a spreadsheet. */
package org.ecoloop.ui.grid;
