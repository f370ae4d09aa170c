/** Diagrams as picture files. */
package org.ecoloop.render.export;
