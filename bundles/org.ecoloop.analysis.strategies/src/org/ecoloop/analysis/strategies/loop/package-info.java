/** Runs of a model in a closed loop: survey, decision, catch, and what they add up to. */
package org.ecoloop.analysis.strategies.loop;
