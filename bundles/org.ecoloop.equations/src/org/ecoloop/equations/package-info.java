/** A model's rates, steps, events and other expressions as functions with exact derivatives. */
package org.ecoloop.equations;
