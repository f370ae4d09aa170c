/** Reads the models of Ecopath with Ecosim (EwE): one set of tables, in any of its containers. */
package org.ecoloop.formats.ecopath.ewe;
