/**
 * Turns a control problem into a sparse nonlinear programme by collocation, and tells where its
 * mesh is too coarse.
 */
package org.ecoloop.analysis.control.collocation;
