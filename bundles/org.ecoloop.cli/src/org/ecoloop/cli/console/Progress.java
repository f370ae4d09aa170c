package org.ecoloop.cli.console;

import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Result;
import org.ecoloop.formats.result.Wrapping;

/** One line of progress on a terminal. It appears only once a command has taken a while. */
public final class Progress extends NullProgressMonitor {
  private static final long NANOS_BEFORE_FIRST = 700_000_000;
  private static final long NANOS_BETWEEN = 150_000_000;
  private static final int MOST_LENGTH = 78;

  private final Console console;
  private volatile boolean cancelled;
  private String task = "";
  private String detail = "";
  private double total;
  private double done;
  private long due;
  private int shown;

  public Progress(Console console) {
    this.console = console;
  }

  /** Runs an analysis under this monitor and leaves the line empty. */
  public Result run(AnalysisEntry analysis, Request request) {
    return run(analysis.command(), () -> analysis.run(request, this));
  }

  /** The same for any work that reports to this monitor. */
  public <T> T run(String name, Supplier<T> work) {
    due = System.nanoTime() + NANOS_BEFORE_FIRST;
    beginTask(name, UNKNOWN);
    try {
      T result = work.get();
      checkCancelled();
      return result;
    } finally {
      clear();
    }
  }

  public void checkCancelled() {
    if (cancelled) {
      throw new OperationCanceledException();
    }
  }

  @Override
  public boolean isCanceled() {
    return cancelled;
  }

  @Override
  public void setCanceled(boolean value) {
    cancelled = value;
  }

  @Override
  public synchronized void beginTask(String name, int work) {
    total = work;
    done = 0;
    detail = "";
    setTaskName(name);
  }

  @Override
  public synchronized void setTaskName(String name) {
    task = name == null || name.isEmpty() ? task : name;
    show();
  }

  @Override
  public synchronized void subTask(String name) {
    detail = name == null || name.isEmpty() ? "" : ": " + name;
    show();
  }

  @Override
  public void worked(int work) {
    internalWorked(work);
  }

  @Override
  public synchronized void internalWorked(double work) {
    done += work;
    show();
  }

  private void show() {
    if (console.showsProgress() && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + NANOS_BETWEEN;
      String share = total > 0 ? (int) Math.min(100, 100 * done / total) + "% " : "";
      String text =
          Wrapping.lines(share + task + detail, Math.min(MOST_LENGTH, console.width())).get(0);
      console.status("\r" + text + " ".repeat(Math.max(0, shown - text.length())));
      shown = text.length();
    }
  }

  private synchronized void clear() {
    if (shown > 0) {
      console.status("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }
}
