/** The mass balance of Ecopath, and the reasons why tables do not balance. */
package org.ecoloop.analysis.ecopath.balance;
