/** What views share in following the editor on top. */
package org.ecoloop.ui.parts;
