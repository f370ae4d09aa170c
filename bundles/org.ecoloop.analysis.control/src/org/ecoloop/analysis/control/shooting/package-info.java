/** Integration on a fixed mesh, with gradients by the adjoint equations. */
package org.ecoloop.analysis.control.shooting;
