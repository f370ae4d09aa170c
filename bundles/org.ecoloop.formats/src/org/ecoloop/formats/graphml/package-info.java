/** GraphML, with yEd's graphics. */
package org.ecoloop.formats.graphml;
