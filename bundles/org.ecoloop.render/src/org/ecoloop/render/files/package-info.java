/** The kinds of picture files, for the fronts that write them. */
package org.ecoloop.render.files;
