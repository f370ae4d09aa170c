/** What the names in an expression stand for, and where each may be used. */
package org.ecoloop.equations.meaning;
