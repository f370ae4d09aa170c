/** Networks as edge lists and matrices, and the choice of their sheets and columns. */
package org.ecoloop.formats.table;
