/** The stand-alone application: its window, menus and welcome page. */
package org.ecoloop.workbench;
