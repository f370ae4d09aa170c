/** Work that begins when the workbench starts. */
package org.ecoloop.ui.startup;
