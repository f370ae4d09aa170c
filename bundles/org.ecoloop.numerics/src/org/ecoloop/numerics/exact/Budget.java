package org.ecoloop.numerics.exact;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/**
 * An allowance of elementary steps, each worth a few nanoseconds. Work is bounded by steps and not
 * by the clock, so that a result is the same on every machine. Spending also reports progress and
 * notices cancellation.
 */
public final class Budget {
  private static final int TICKS = 1000;

  private final long limit;
  private final SubMonitor progress;
  private long spent;
  private int ticks;

  /** Allows {@code limit} steps and reports to {@code monitor}, which may be null. */
  public Budget(long limit, IProgressMonitor monitor) {
    this.limit = limit;
    this.progress = SubMonitor.convert(monitor, TICKS);
  }

  /** Returns a budget that never runs out and is never cancelled. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, null);
  }

  /** Gives up at once, and spends nothing, if fewer than {@code steps} remain. */
  public void require(double steps) {
    if (steps > remaining()) {
      throw new Exhausted();
    }
  }

  /** Takes {@code steps} from the allowance, or gives up if they are not there. */
  public void spend(long steps) {
    if (progress.isCanceled()) {
      throw new OperationCanceledException();
    }
    require(steps);
    spent += steps;
    int reached = (int) ((double) spent / limit * TICKS);
    if (reached > ticks) {
      progress.worked(reached - ticks);
      ticks = reached;
    }
  }

  /** Returns the steps that are left. */
  public long remaining() {
    return limit - spent;
  }

  /** Runs {@code work} on this budget; empty if the budget runs out or the work returns null. */
  public <T> Optional<T> attempt(Function<Budget, T> work) {
    try {
      return Optional.ofNullable(work.apply(this));
    } catch (Exhausted exhausted) {
      return Optional.empty();
    }
  }

  /** As {@link #attempt(Function)}, but on no more than a {@code share} of the remaining steps. */
  public <T> Optional<T> attempt(double share, Function<Budget, T> work) {
    Budget part = new Budget((long) (remaining() * share), progress.newChild(0));
    Optional<T> result = part.attempt(work);
    spend(part.spent);
    return result;
  }

  /** Unwinds a computation that has run out of steps, as far as the nearest {@code attempt}. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the signal, without a stack trace. */
    public Exhausted() {
      super("The work limit was reached", null, false, false);
    }
  }
}
