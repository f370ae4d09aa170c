/** The commands that run an analysis, make or convert a model, or write a study. */
package org.ecoloop.cli.commands;
