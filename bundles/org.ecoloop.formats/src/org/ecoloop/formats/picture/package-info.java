/** Writes the diagram as a picture. */
package org.ecoloop.formats.picture;
