/** The undoable edits that both diagram editors and all forms use. */
package org.ecoloop.model.edit;
