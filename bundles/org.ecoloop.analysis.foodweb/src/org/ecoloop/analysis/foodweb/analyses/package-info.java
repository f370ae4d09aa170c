/** The structure, harvest, open-access and remove commands. */
package org.ecoloop.analysis.foodweb.analyses;
