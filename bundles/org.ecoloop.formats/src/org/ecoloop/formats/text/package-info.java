/** A user's file as decoded text, and the lines, numerals and CSV in it. */
package org.ecoloop.formats.text;
