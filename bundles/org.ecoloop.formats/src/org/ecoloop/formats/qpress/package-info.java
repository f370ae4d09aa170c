/** QPress's text, with one interaction a line. */
package org.ecoloop.formats.qpress;
