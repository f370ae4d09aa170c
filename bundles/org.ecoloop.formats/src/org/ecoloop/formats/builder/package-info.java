/** The JSON of Digraph Builder and qmm. */
package org.ecoloop.formats.builder;
