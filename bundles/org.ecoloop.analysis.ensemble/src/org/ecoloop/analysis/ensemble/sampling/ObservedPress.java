package org.ecoloop.analysis.ensemble.sampling;

import java.util.Map;

/**
 * A press and what was seen to follow.
 *
 * @param press the amount by which each variable was pressed
 * @param observed by variable, the sign of its response: 1, -1 or 0
 */
public record ObservedPress(double[] press, Map<Integer, Integer> observed) {}
