/** Ecoloop's own files as one format among the others. */
package org.ecoloop.formats.model;
