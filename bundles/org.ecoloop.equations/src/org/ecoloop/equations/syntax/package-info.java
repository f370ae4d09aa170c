/** The language of equations: reading and printing. */
package org.ecoloop.equations.syntax;
