/** Gives a drawing to a model that was read as equations alone. */
package org.ecoloop.equations.drawing;
