/** Ecopath models in the files of other programs. */
package org.ecoloop.formats.ecopath;
