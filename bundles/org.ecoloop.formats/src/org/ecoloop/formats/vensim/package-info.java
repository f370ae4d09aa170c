/** The sketches of Vensim models. */
package org.ecoloop.formats.vensim;
