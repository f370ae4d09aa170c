/** Writes results as text, JSON, CSV and HTML. */
package org.ecoloop.formats.result;
