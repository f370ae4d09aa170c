/** Graphviz's DOT language. */
package org.ecoloop.formats.dot;
