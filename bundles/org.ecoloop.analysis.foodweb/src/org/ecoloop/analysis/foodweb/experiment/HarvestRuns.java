package org.ecoloop.analysis.foodweb.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.harvest.Targets;
import org.ecoloop.analysis.foodweb.kernel.IntervalWeb;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.niche.NicheWeb;
import org.ecoloop.analysis.foodweb.niche.SettledWeb;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * The harvest runs on one settled web.
 *
 * @param alone for each target, its curve when it alone is harvested
 * @param together the same when all are harvested at one rate; empty if there is one target
 */
record HarvestRuns(List<HarvestCurve> alone, List<HarvestCurve> together) {
  static HarvestRuns run(SettledWeb settled, Request request, IProgressMonitor monitor) {
    NicheWeb web = settled.web();
    int[] targets =
        Targets.choose(
            (int) request.integer(HarvestExperiment.TARGETS),
            web.diets(),
            settled.survival(),
            web::level,
            web::metabolicRate);
    List<int[]> fleets = new ArrayList<>();
    IntStream.of(targets).forEach(target -> fleets.add(new int[] {target}));
    if (targets.length > 1) {
      fleets.add(targets);
    }
    double[] rates =
        HarvestCurve.rates(
            request.number(HarvestExperiment.MAX_RATE),
            (int) request.integer(HarvestExperiment.RATES));
    int steps = rates.length - 1;
    IntervalWeb dynamics = web.dynamics();
    RunLength span = RunLength.of(request);
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    // Run 0 is the unharvested control, which all curves share.
    List<Survival> survivals =
        Parallel.map(
            1 + fleets.size() * steps,
            request.threads(),
            monitor,
            run -> {
              double[] harvest = new double[web.diets().size()];
              for (int species : run == 0 ? new int[0] : fleets.get((run - 1) / steps)) {
                harvest[species] = rates[1 + (run - 1) % steps];
              }
              return dynamics.simulate(
                  settled.survival().end(), harvest, span, SettledWeb.TOLERANCE, quiet);
            });
    List<HarvestCurve> curves = new ArrayList<>();
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      List<Survival> own = new ArrayList<>(survivals.subList(0, 1));
      own.addAll(survivals.subList(1 + fleet * steps, 1 + (fleet + 1) * steps));
      IntStream.of(fleets.get(fleet))
          .forEach(species -> curves.add(new HarvestCurve(species, rates, own)));
    }
    return new HarvestRuns(
        curves.subList(0, targets.length), curves.subList(targets.length, curves.size()));
  }

  /** The number of harvest runs. */
  int count() {
    return alone.isEmpty()
        ? 0
        : (alone.get(0).rates().length - 1) * (alone.size() + (together.isEmpty() ? 0 : 1));
  }
}
