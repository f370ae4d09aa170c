package org.ecoloop.numerics.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** Runs numbered tasks on several threads, with the same result on any number of them. */
public final class Parallel {
  private Parallel() {}

  /** A task with a workspace that must not carry anything from one index to the next. */
  @FunctionalInterface
  public interface Task<W, R> {
    R run(W workspace, int index);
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
    Batch<W, R> batch = new Batch<>(count, cancelOnly(monitor), workspace, task);
    List<Thread> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(threads, count); k++) {
      Thread helper = new Thread(() -> batch.work(null), "Ecoloop worker " + k);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    batch.work(SubMonitor.convert(monitor, count));
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      batch.next.set(count);
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
    return batch.results();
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

  private static final class Batch<W, R> {
    private final IProgressMonitor cancellation;
    private final Supplier<W> workspaces;
    private final Task<W, R> task;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final NavigableMap<Integer, Throwable> faults =
        Collections.synchronizedNavigableMap(new TreeMap<>());

    Batch(int count, IProgressMonitor cancellation, Supplier<W> workspaces, Task<W, R> task) {
      this.cancellation = cancellation;
      this.workspaces = workspaces;
      this.task = task;
      results = new AtomicReferenceArray<>(count);
    }

    void work(SubMonitor progress) {
      W workspace = null;
      int reported = 0;
      while (faults.isEmpty()) {
        int index = next.getAndIncrement();
        if (index >= results.length()) {
          return;
        }
        try {
          if (cancellation.isCanceled()) {
            throw new OperationCanceledException();
          }
          workspace = workspace == null ? workspaces.get() : workspace;
          results.set(index, task.run(workspace, index));
        } catch (RuntimeException | Error e) {
          faults.put(index, e);
        }
        if (progress != null) {
          progress.worked(index + 1 - reported);
          reported = index + 1;
        }
      }
    }

    List<R> results() {
      if (faults.isEmpty()) {
        return IntStream.range(0, results.length()).mapToObj(results::get).toList();
      }
      if (faults.firstEntry().getValue() instanceof RuntimeException exception) {
        throw exception;
      }
      throw (Error) faults.firstEntry().getValue();
    }
  }
}
