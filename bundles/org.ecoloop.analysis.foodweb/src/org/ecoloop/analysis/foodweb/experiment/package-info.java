/** The harvest experiment over many generated webs, and its summary. */
package org.ecoloop.analysis.foodweb.experiment;
