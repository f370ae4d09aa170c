/** Models as text: the {@code .eco} format, and what an editor of it needs. */
package org.ecoloop.formats.eco;
