/** Sirius's diagram editor with Ecoloop's menus and results. */
package org.ecoloop.sirius.editor;
