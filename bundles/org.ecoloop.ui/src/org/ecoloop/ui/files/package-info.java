/** Creates, opens and imports models, and copies the examples. */
package org.ecoloop.ui.files;
