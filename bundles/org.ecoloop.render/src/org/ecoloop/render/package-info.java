/** The colours that diagrams, tables and charts share. */
package org.ecoloop.render;
