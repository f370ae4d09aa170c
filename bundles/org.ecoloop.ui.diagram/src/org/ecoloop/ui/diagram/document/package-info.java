/** An open model and its file: saving, outside changes and recovery after a crash. */
package org.ecoloop.ui.diagram.document;
