/**
 * Tables as people save them, from delimited text or a workbook, with errors that name the cell.
 */
package org.ecoloop.formats.sheet;
