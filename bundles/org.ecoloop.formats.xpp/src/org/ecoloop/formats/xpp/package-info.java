/** Reads and writes XPPAUT's ODE files. */
package org.ecoloop.formats.xpp;
