/** The wizards that write a model or a study to a file. */
package org.ecoloop.ui.export;
