package org.ecoloop.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The states of a run.
 *
 * @param states one for each time asked for that the run reached, by symbol
 * @param failure a sentence on why the run stopped early, if it did
 */
public record RunResult(List<Map<String, Double>> states, Optional<String> failure) {}
