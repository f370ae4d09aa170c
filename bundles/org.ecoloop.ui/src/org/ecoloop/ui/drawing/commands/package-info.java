/** Menus and dialogs that both diagram editors share. */
package org.ecoloop.ui.drawing.commands;
