/** Random community matrices. Here, what loop analysis takes from them. */
package org.ecoloop.analysis.ensemble;
