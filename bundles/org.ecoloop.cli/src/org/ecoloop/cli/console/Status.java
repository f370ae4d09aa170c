package org.ecoloop.cli.console;

import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;

/** The exit statuses. */
public final class Status {
  public static final int DONE = 0;
  public static final int NO_ANSWER = 1;
  public static final int BAD_INPUT = 2;
  public static final int CANCELLED = 130;

  private Status() {}

  public static int of(Report report) {
    return report.verdict().tone() == Tone.NO_ANSWER ? NO_ANSWER : DONE;
  }
}
