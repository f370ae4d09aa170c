package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.Course;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.Replay;

/** A policy with what follows from it in each problem of a programme. */
record Probe(Policy policy, List<Course> courses) {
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

    Probe constant(double[] levels) {
      return run(Policy.constant(programme.first().horizon(), levels));
    }

    Probe run(Policy policy) {
      return run(policy, List.of());
    }

    /** With the anchors of each problem, or with none. */
    Probe run(Policy policy, List<Anchors> anchors) {
      List<Course> courses = new ArrayList<>();
      for (Replay replay : replays) {
        Anchors own = anchors.isEmpty() ? Anchors.NONE : anchors.get(courses.size());
        courses.add(replay.run(policy, own, monitor));
      }
      return new Probe(policy, courses);
    }
  }

  boolean succeeded() {
    return courses.stream().allMatch(Course::succeeded);
  }

  double merit(Programme programme) {
    return programme.merit(s -> courses.get(s).objective());
  }

  double magnitude(Programme programme) {
    return programme.magnitude(s -> courses.get(s).magnitude());
  }
}
