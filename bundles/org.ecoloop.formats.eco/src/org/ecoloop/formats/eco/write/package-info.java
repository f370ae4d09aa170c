/** Writes a network as statements that are read back as the same network. */
package org.ecoloop.formats.eco.write;
