/** Ecopath tables in a model: their validation, and the diagram that they imply. */
package org.ecoloop.analysis.ecopath;
