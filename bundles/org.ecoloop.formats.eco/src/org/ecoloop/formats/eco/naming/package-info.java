/** The words by which text names the parts of a model, the same for reading and writing. */
package org.ecoloop.formats.eco.naming;
