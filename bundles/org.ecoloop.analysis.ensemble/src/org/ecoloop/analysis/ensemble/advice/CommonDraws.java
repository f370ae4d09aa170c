package org.ecoloop.analysis.ensemble.advice;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ensemble.algebra.Workspace;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.analysis.ensemble.stability.StabilityFilter;
import org.ecoloop.numerics.parallel.Parallel;

/** A run of draws on which several variants of a model are tried, with common random numbers. */
record CommonDraws(long seed, long first, int count) {
  /** For each variant, which of the draws are stable, counted from the first. */
  List<BitSet> stable(
      int variants, IntFunction<Prior> variant, int threads, IProgressMonitor monitor) {
    IProgressMonitor cancellation = Parallel.cancelOnly(monitor);
    return Parallel.map(
        variants,
        threads,
        monitor,
        Workspace::new,
        (workspace, k) -> {
          StabilityFilter filter = new StabilityFilter(new Sampler(variant.apply(k), seed));
          long[] draws = RejectionSampling.consecutive(first, count);
          int kept = filter.keepStable(draws, count, workspace, cancellation);
          BitSet bits = new BitSet(count);
          for (int i = 0; i < kept; i++) {
            bits.set((int) (draws[i] - first));
          }
          return bits;
        });
  }

  /** So many draws that follow these. */
  CommonDraws next(int draws) {
    return new CommonDraws(seed, first + count, draws);
  }
}
