/** The hessian command: stationary points of a function, and their class. */
package org.ecoloop.analysis.hessian;
