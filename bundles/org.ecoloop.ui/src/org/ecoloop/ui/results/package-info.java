/** The Results view, and what the user can do next with a result. */
package org.ecoloop.ui.results;
