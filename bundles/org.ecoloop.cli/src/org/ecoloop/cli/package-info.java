/** The command line: finds the command that was typed, runs it, and explains what went wrong. */
package org.ecoloop.cli;
