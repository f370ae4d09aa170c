/** Dia drawings, as QPress reads them. */
package org.ecoloop.formats.dia;
