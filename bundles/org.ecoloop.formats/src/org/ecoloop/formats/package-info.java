/**
 * Reads and writes models and results. {@link org.ecoloop.formats.Importers} and {@link
 * org.ecoloop.formats.Exporters} find the format; readers and writers are extensions.
 */
package org.ecoloop.formats;
