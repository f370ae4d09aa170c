/** Cuts text into statements and words, knowing nothing of models. */
package org.ecoloop.formats.eco.syntax;
