/** An analysis over draws of its parameters: what is drawn, what is asked, and what came out. */
package org.ecoloop.analysis.uncertainty.study;
