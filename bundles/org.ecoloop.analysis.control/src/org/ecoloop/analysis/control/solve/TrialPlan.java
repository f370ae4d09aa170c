package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.Replay;
import org.ecoloop.analysis.control.problem.SimulatedPath;

/** A policy with what follows from it in each problem of a programme. */
record TrialPlan(Policy policy, List<SimulatedPath> courses) {
  /** Simulates policies in all problems of a programme; safe on any thread. */
  static final class Runner {
    private final Programme programme;
    private final List<Replay> replays;
    private final IProgressMonitor monitor;

    Runner(Programme programme, Replay.Accuracy accuracy, IProgressMonitor monitor) {
      this.programme = programme;
      this.monitor = monitor;
      replays = programme.problems().stream().map(each -> new Replay(each, accuracy)).toList();
    }

    TrialPlan constant(double[] levels) {
      return run(Policy.constant(programme.first().horizon(), levels));
    }

    TrialPlan run(Policy policy) {
      return run(policy, List.of());
    }

    /** With the anchors of each problem, or with none. */
    TrialPlan run(Policy policy, List<Anchors> anchors) {
      List<SimulatedPath> courses = new ArrayList<>();
      for (Replay replay : replays) {
        Anchors own = anchors.isEmpty() ? Anchors.NONE : anchors.get(courses.size());
        courses.add(replay.run(policy, own, monitor));
      }
      return new TrialPlan(policy, courses);
    }
  }

  boolean succeeded() {
    return courses.stream().allMatch(SimulatedPath::succeeded);
  }

  double merit(Programme programme) {
    return programme.merit(s -> courses.get(s).objective());
  }

  double magnitude(Programme programme) {
    return programme.magnitude(s -> courses.get(s).magnitude());
  }
}
