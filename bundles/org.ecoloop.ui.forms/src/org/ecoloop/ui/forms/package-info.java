/** The Equations, Agents and Control pages. */
package org.ecoloop.ui.forms;
