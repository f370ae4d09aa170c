package org.ecoloop.ui.storage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.ecoloop.model.Network;

/**
 * How the user worded the latest states of each open model, in order and spacing that the model
 * does not store. A state is known by its printed text. Use it on the UI thread.
 */
public final class Wordings {
  private static final long MOST_CHARACTERS = 2_000_000;
  private static final Map<Network, Map<String, String>> TYPED = new WeakHashMap<>();
  private static final Set<Network> UNSAVED = Collections.newSetFromMap(new WeakHashMap<>());

  private Wordings() {}

  public static void remember(Network network, String printed, String typed) {
    Map<String, String> states = TYPED.computeIfAbsent(network, absent -> new LinkedHashMap<>());
    states.remove(printed);
    states.put(printed, typed);
    while (states.size() > 1 && (long) states.size() * printed.length() > MOST_CHARACTERS) {
      states.remove(states.keySet().iterator().next());
    }
  }

  /** Notes whether a wording has changed since the last save, which is no edit of the model. */
  public static void setUnsaved(Network network, boolean unsaved) {
    if (unsaved) {
      UNSAVED.add(network);
    } else {
      UNSAVED.remove(network);
    }
  }

  static boolean isUnsaved(Network network) {
    return UNSAVED.contains(network);
  }

  /** The user's text for this state, or else the printed one. */
  public static String of(Network network, String printed) {
    return TYPED.getOrDefault(network, Map.of()).getOrDefault(printed, printed);
  }
}
