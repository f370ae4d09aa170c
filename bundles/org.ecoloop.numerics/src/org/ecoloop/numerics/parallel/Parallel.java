package org.ecoloop.numerics.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** Runs numbered tasks on several threads, with the same result on any number of them. */
public final class Parallel {
  private static final int TICKS = 1000;

  private Parallel() {}

  /** A task with a workspace that must not carry anything from one index to the next. */
  @FunctionalInterface
  public interface Task<W, R> {
    R run(W workspace, int index);
  }

  /** A task that returns false when no further ones need be started. */
  @FunctionalInterface
  public interface Step<W> {
    boolean run(W workspace, long index);
  }

  public static <R> List<R> map(
      int count, int threads, IProgressMonitor monitor, IntFunction<R> task) {
    return map(count, threads, monitor, () -> task, IntFunction::apply);
  }

  /**
   * The results in the order of their indices. Each thread has one workspace. Only the calling
   * thread reports progress. If tasks throw, the exception of the lowest index is thrown again.
   *
   * @throws OperationCanceledException once the monitor is cancelled and running tasks have ended
   */
  public static <W, R> List<R> map(
      int count, int threads, IProgressMonitor monitor, Supplier<W> workspace, Task<W, R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(
        count,
        threads,
        monitor,
        workspace,
        (own, index) -> {
          results.set((int) index, task.run(own, (int) index));
          return true;
        });
    return Collections.unmodifiableList(results);
  }

  /** As {@code map}, for steps that keep their own results and may end the loop early. */
  public static <W> void forEach(
      long count, int threads, IProgressMonitor monitor, Supplier<W> workspace, Step<W> step) {
    Batch<W> batch = new Batch<>(count, cancelOnly(monitor), workspace, step);
    // More threads than processors would only take memory for their workspaces.
    int useful = Math.min(threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
    List<Thread> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(useful, count); k++) {
      Thread helper = new Thread(() -> batch.work(null), "Ecoloop worker " + k);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    batch.work(SubMonitor.convert(monitor, TICKS));
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      batch.next.set(count);
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
    batch.rethrow();
  }

  /** A monitor that any thread may use: it passes on cancellation and ignores progress. */
  public static IProgressMonitor cancelOnly(IProgressMonitor monitor) {
    return new NullProgressMonitor() {
      @Override
      public boolean isCanceled() {
        return monitor != null && monitor.isCanceled();
      }
    };
  }

  private static final class Batch<W> {
    private final long count;
    private final IProgressMonitor cancellation;
    private final Supplier<W> workspaces;
    private final Step<W> step;
    private final AtomicLong next = new AtomicLong();
    private final NavigableMap<Long, Throwable> faults =
        Collections.synchronizedNavigableMap(new TreeMap<>());

    Batch(long count, IProgressMonitor cancellation, Supplier<W> workspaces, Step<W> step) {
      this.count = count;
      this.cancellation = cancellation;
      this.workspaces = workspaces;
      this.step = step;
    }

    void work(SubMonitor progress) {
      W workspace = null;
      int reported = 0;
      for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (cancellation.isCanceled()) {
            throw new OperationCanceledException();
          }
          workspace = workspace == null ? workspaces.get() : workspace;
          if (!step.run(workspace, index)) {
            next.set(count);
          }
        } catch (RuntimeException | Error e) {
          faults.put(index, e);
          next.set(count);
        }
        int reached = (int) (TICKS * (index + 1.0) / count);
        if (progress != null && reached > reported) {
          progress.worked(reached - reported);
          reported = reached;
        }
      }
    }

    void rethrow() {
      if (faults.isEmpty()) {
        return;
      }
      if (faults.firstEntry().getValue() instanceof RuntimeException exception) {
        throw exception;
      }
      throw (Error) faults.firstEntry().getValue();
    }
  }
}
