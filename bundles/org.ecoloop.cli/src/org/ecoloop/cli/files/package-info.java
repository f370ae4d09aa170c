/** The model that a command reads, and the result that it writes. */
package org.ecoloop.cli.files;
