/**
 * What all readers and writers of networks share: the vocabulary of signs, the roles of fields, and
 * the model while it is read.
 */
package org.ecoloop.formats.sketch;
