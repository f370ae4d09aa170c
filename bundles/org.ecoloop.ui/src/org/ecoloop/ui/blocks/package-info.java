/** Shows each kind of block in a report. */
package org.ecoloop.ui.blocks;
