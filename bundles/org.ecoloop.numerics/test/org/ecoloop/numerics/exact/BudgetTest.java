package org.ecoloop.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void attemptOnAShareStopsThereAndIsPaidFor() {
    Budget budget = new Budget(100, null);
    assertEquals(Optional.empty(), budget.attempt(0.5, part -> spend(part, 6)));
    assertEquals(50, budget.remaining());
    assertEquals(Optional.of(5), budget.attempt(part -> spend(part, 5)));
  }

  @Test
  void cancellationPassesThroughAttempts() {
    NullProgressMonitor monitor = new NullProgressMonitor();
    Budget budget = new Budget(100, monitor);
    monitor.setCanceled(true);
    assertThrows(
        OperationCanceledException.class, () -> budget.attempt(0.5, part -> spend(part, 1)));
  }

  private static int spend(Budget budget, int tens) {
    for (int i = 0; i < tens; i++) {
      budget.spend(10);
    }
    return tens;
  }
}
