/** Turns solved games into verdicts, tables and pictures. */
package org.ecoloop.analysis.games.report;
