/** Commands and their options: declaring, parsing and help. */
package org.ecoloop.cli.syntax;
