package org.ecoloop.analysis.control.information;

import java.util.List;
import org.ecoloop.analysis.control.problem.SimulatedPath;
import org.ecoloop.analysis.control.solve.Optimum;

/**
 * A policy with its course under each rival scenario.
 *
 * @param name that of the scenario it assumes, or a few words for a robust policy
 */
record Plan(String name, Optimum optimum, List<SimulatedPath> courses) {
  double value(int truth) {
    return courses.get(truth).objective();
  }
}
