/** The Ecosim equations, stanzas and signs that follow from a balance. */
package org.ecoloop.analysis.ecopath.ecosim;
