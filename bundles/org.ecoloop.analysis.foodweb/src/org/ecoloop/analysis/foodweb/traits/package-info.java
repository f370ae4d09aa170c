/** The equations that follow from body masses and feeding links. */
package org.ecoloop.analysis.foodweb.traits;
