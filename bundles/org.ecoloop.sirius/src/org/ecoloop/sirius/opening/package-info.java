/** The ways from a model file to an open diagram. */
package org.ecoloop.sirius.opening;
