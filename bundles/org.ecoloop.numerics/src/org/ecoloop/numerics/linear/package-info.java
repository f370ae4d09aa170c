/** Linear equations and eigenvalues, on arrays of rows. */
package org.ecoloop.numerics.linear;
