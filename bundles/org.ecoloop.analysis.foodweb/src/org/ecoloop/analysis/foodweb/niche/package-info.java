/** Random webs from the niche model, with their traits. */
package org.ecoloop.analysis.foodweb.niche;
