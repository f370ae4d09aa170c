package org.ecoloop.model.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ecoloop.model.Decision;
import org.ecoloop.model.GridAxis;
import org.ecoloop.model.HarvestRule;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.scenario.ScenarioView;

/** A harvest rule has a name of its own, sets each control once, and fills its grid. */
final class SoundHarvestRules implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    Set<String> names = new HashSet<>();
    for (HarvestRule rule : network.getHarvestRules()) {
      Optional<String> fault =
          names.add(Names.oneLine(rule.getName()))
              ? fault(rule)
              : Optional.of("the name is that of another rule. Rename one.");
      fault.ifPresent(
          cause ->
              findings.accept(Finding.error(rule, "In " + Names.inSentence(rule) + ", " + cause)));
    }
  }

  private static Optional<String> fault(HarvestRule rule) {
    double points = 1;
    for (GridAxis axis : rule.getAxes()) {
      if (!ascends(axis.getPoints())) {
        return Optional.of("the points of an axis do not ascend. Put them in order.");
      }
      points *= axis.getPoints().size();
    }
    Set<Parameter> set = new HashSet<>();
    for (Decision decision : rule.getDecisions()) {
      String symbol = decision.getParameter().getSymbol();
      if (!set.add(decision.getParameter())) {
        return Optional.of(symbol + " is set twice. Keep one.");
      } else if (decision.getTable() != null && decision.getTable().size() != points) {
        return Optional.of(
            "the table of " + symbol + " needs one value for each point of the grid.");
      }
    }
    return Optional.empty();
  }

  private static boolean ascends(NumberList points) {
    return points != null
        && points.size() > 0
        && IntStream.range(1, points.size()).allMatch(i -> points.get(i - 1) < points.get(i));
  }
}
