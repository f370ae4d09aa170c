/** What menus, forms and results know of any editor of a model, and how to find one. */
package org.ecoloop.ui.editors;
