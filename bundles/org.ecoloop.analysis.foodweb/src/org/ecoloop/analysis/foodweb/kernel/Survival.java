package org.ecoloop.analysis.foodweb.kernel;

import java.util.stream.IntStream;

/** What became of the species in a run: their last biomass, which is 0 if lost, and their mean. */
public record Survival(double[] end, double[] mean) {
  public boolean survives(int species) {
    return end[species] > 0;
  }

  public int[] survivors() {
    return IntStream.range(0, end.length).filter(this::survives).toArray();
  }

  /** The species lost here that survive in the control run, apart from those acted on. */
  public int[] secondaryLosses(Survival control, int... actedOn) {
    return IntStream.of(control.survivors())
        .filter(i -> !survives(i) && IntStream.of(actedOn).noneMatch(each -> each == i))
        .toArray();
  }
}
