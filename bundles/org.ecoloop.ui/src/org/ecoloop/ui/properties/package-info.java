/** The Properties view: labelled fields for the selected element. */
package org.ecoloop.ui.properties;
