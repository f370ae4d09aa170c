/** A user's table of data, read as series by the names of a model's inputs and observations. */
package org.ecoloop.analysis.data;
