/** Puts Sirius's nodes and lines where the model has them. */
package org.ecoloop.sirius.placement;
