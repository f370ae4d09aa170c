package org.ecoloop.sirius.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** The calls by name, tried on the JDK's classes. */
class SiriusTest {

  @Test
  void theArgumentsPickAmongMethodsOfOneName() {
    assertEquals(3, Sirius.call("kelp", "indexOf", "p"));
    assertEquals(-1, Sirius.call("kelp", "indexOf", "k", 1));
    assertEquals(26, Sirius.call(Integer.class, "parseInt", "1a", 16));
  }

  @Test
  void aMissingMethodIsNamed() {
    var e = assertThrows(IllegalStateException.class, () -> Sirius.call("kelp", "indexOf", 1.5));
    assertTrue(e.getMessage().contains("String.indexOf"), e.getMessage());
  }

  @Test
  void theExceptionOfTheCalledMethodIsNotWrapped() {
    assertThrows(NumberFormatException.class, () -> Sirius.call(Integer.class, "parseInt", "x"));
  }

  @Test
  void anExtensionOverridesSomeMethodsAndLeavesTheRest() {
    List<?> list =
        (List<?>)
            Sirius.extend(new ArrayList<>(List.of("kelp")), Map.of("size", any -> 7), List.class);
    assertEquals(7, list.size());
    assertEquals("kelp", list.get(0));
  }

  @Test
  void anExtensionPassesOnACheckedException() {
    Callable<?> cancelled =
        () -> {
          throw new InterruptedException();
        };
    Callable<?> extended = (Callable<?>) Sirius.extend(cancelled, Map.of(), Callable.class);
    assertThrows(InterruptedException.class, extended::call);
  }
}
