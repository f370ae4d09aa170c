/**
 * An optimal control problem as read from a model, its policies, and the course that a policy
 * takes.
 */
package org.ecoloop.analysis.control.problem;
