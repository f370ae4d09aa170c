/** The pages that edit Ecopath tables. */
package org.ecoloop.ui.ecopath;
