package org.ecoloop.formats.sketch;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ecoloop.formats.text.Lines;

/** Finds names that differ only in case, spaces or a final full stop, and merges them if asked. */
final class SimilarNames {
  private final boolean merge;
  private final Notices notices;
  private final Map<String, String> firstByKey = new HashMap<>();
  private final Map<String, String> resolved = new HashMap<>();

  SimilarNames(boolean merge, Notices notices) {
    this.merge = merge;
    this.notices = notices;
  }

  /** The label under which a name on one line is kept. */
  String resolve(String name) {
    return resolved.computeIfAbsent(name, this::compare);
  }

  private String compare(String name) {
    String key = name.replace(" ", "").toLowerCase(Locale.ROOT);
    String first =
        firstByKey.putIfAbsent(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, name);
    if (first == null) {
      return name;
    }
    notices.add(
        merge
            ? "%2$s was merged into %1$s."
            : "%s and %s differ only in case, spaces or a full stop, and are two variables. If they are one, merge similar names (--merge-names).",
        Lines.quoted(first),
        Lines.quoted(name));
    return merge ? first : name;
  }
}
