/** What a model lets a manager choose, and what that earns. */
package org.ecoloop.analysis.strategies.problem;
