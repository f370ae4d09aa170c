/** Keeps problem markers in step with the models that are open. */
package org.ecoloop.ui.problems;
