/** How a stock answers to harvest, in its web and by a single-species model. */
package org.ecoloop.analysis.foodweb.harvest;
