/** The Text page: the whole model as editable text, in step with the diagram. */
package org.ecoloop.ui.forms.text;
