/** Who eats whom: trophic levels, chains and the structural properties of a web. */
package org.ecoloop.analysis.foodweb.structure;
