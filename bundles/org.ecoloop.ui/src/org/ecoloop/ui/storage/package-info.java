/** The two kinds of file that an editor opens and saves: {@code .ecoloop} and {@code .eco}. */
package org.ecoloop.ui.storage;
