/** A primal-dual interior-point method for large, sparse nonlinear programmes. */
package org.ecoloop.numerics.interior;
