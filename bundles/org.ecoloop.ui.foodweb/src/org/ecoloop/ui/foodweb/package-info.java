/** The page that edits an allometric web, and the wizard that draws a random one. */
package org.ecoloop.ui.foodweb;
