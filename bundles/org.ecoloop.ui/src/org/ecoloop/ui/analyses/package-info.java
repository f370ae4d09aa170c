/**
 * Starts analyses from menus and commands, runs them in the background and keeps their outcomes.
 */
package org.ecoloop.ui.analyses;
