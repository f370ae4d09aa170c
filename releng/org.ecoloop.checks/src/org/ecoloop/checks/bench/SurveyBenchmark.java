package org.ecoloop.checks.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Survey;
import org.ecoloop.checks.Survey.End;
import org.ecoloop.checks.Survey.Trial;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Snapshot;

/**
 * Takes every EwE model of the reference folder through four commands, and counts how they end. It
 * runs only when named. The arguments, if any, are the commands.
 */
public final class SurveyBenchmark {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private SurveyBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (!Folders.hasReference()) {
      Timing.note("The survey needs the reference folder", "");
      return;
    }
    for (String command : arguments.length == 0 ? Survey.COMMANDS : List.of(arguments)) {
      Map<End, Integer> ends = new EnumMap<>(End.class);
      List<Double> seconds = new ArrayList<>();
      for (Path file : Survey.models()) {
        Snapshot model = Survey.read(file);
        if (Survey.suits(command, model)) {
          Trial trial = Survey.run(command, Request.of(model), LIMIT);
          ends.merge(trial.end(), 1, Integer::sum);
          seconds.add(trial.seconds());
          if (trial.end() != End.ANSWER) {
            Timing.note("  " + model.name(), trial.end() + " " + trial.sentence());
          }
        }
      }
      Collections.sort(seconds);
      Timing.note(
          command + ", " + seconds.size() + " models",
          "%s; median %s s, most %s s"
              .formatted(
                  ends,
                  Numbers.format(seconds.get(seconds.size() / 2), 2),
                  Numbers.format(seconds.get(seconds.size() - 1), 2)));
    }
  }
}
