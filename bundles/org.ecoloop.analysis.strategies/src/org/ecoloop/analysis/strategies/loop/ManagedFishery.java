package org.ecoloop.analysis.strategies.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.equations.Dynamics;

/**
 * The model as its manager believes it, with what each control harvests.
 *
 * @param harvests those of the objective's controls, and then those of any others that rules set
 */
public record ManagedFishery(Objective objective, List<Harvest> harvests) {
  /** Takes the parameters that rules set beside the model's own controls. */
  public static ManagedFishery of(Objective objective, List<Objective.Lever> others) {
    List<Objective.Lever> levers =
        Stream.concat(objective.controls().stream(), others.stream()).distinct().toList();
    HarvestProbe probe = new HarvestProbe(objective, levers);
    return new ManagedFishery(
        objective, IntStream.range(0, levers.size()).mapToObj(probe::of).toList());
  }

  public Dynamics dynamics() {
    return objective.dynamics();
  }

  public List<String> symbols() {
    return harvests.stream().map(each -> each.lever().symbol()).toList();
  }

  /** The indices of the controls among the parameters of a model. */
  public int[] indicesIn(Dynamics model) {
    return symbols().stream().mapToInt(model::parameterIndex).toArray();
  }

  /** The variables that some control harvests. */
  public int[] stocks() {
    return harvests.stream()
        .flatMapToInt(each -> Arrays.stream(each.stocks()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The level of a control that takes this share of its initial biomass in a unit of time. */
  public double levelTaking(int control, double share) {
    double[] state = dynamics().initialState();
    double[] levels = new double[harvests.size()];
    Harvest harvest = harvests.get(control);
    new CatchMeter(objective.process(), indicesIn(dynamics()))
        .fill(harvest, control, share * harvest.biomass(state), dynamics().start(), state, levels);
    return levels[control];
  }
}
