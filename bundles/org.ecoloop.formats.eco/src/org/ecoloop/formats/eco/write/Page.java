package org.ecoloop.formats.eco.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.model.Comment;
import org.ecoloop.model.Element;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;

/** The lines that are written, each with the comments that the model keeps for it. */
final class Page {
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();
  private final Map<List<Object>, List<Comment>> comments = new LinkedHashMap<>();
  private int depth;
  private boolean gap;

  Page(Network network) {
    for (Comment comment : network.getComments()) {
      comments
          .computeIfAbsent(
              Arrays.asList(comment.getElement(), comment.getStatement()),
              absent -> new ArrayList<>())
          .add(comment);
    }
  }

  /** Leaves an empty line before whatever comes next. */
  void gap() {
    gap = text.length() > 0;
  }

  boolean hasComment(EObject object, String word) {
    return comments.containsKey(anchor(object, word));
  }

  /**
   * Writes a statement. What follows its first line is indented below it.
   *
   * @param word which of the object's statements it is; null for the one that starts it
   */
  void line(EObject object, String word, String statement) {
    List<Comment> own =
        Objects.requireNonNullElse(comments.remove(anchor(object, word)), List.of());
    own.forEach(comment -> remark(comment.getAbove()));
    String[] lines = statement.split("\n");
    StringBuilder first = new StringBuilder(lines[0]);
    for (Comment comment : own) {
      if (comment.getBeside() != null) {
        first.append("  # ").append(Names.storable(comment.getBeside()).replace('\n', ' '));
      }
    }
    add(first.toString());
    below(() -> Arrays.stream(lines).skip(1).forEach(this::add));
  }

  void below(Runnable writing) {
    depth++;
    writing.run();
    depth--;
  }

  /** The whole text. Comments whose statement is gone come last. */
  String finish() {
    gap();
    for (List<Comment> left : comments.values()) {
      for (Comment comment : left) {
        remark(comment.getAbove());
        remark(comment.getBeside());
      }
    }
    return text.toString();
  }

  private static List<Object> anchor(EObject object, String word) {
    return Arrays.asList(object instanceof Element ? object : null, word);
  }

  private void remark(String lines) {
    if (lines != null) {
      Arrays.stream(Names.storable(lines).split("\n", -1)).forEach(line -> add("# " + line));
    }
  }

  private void add(String line) {
    text.append(gap ? "\n" : "")
        .append(INDENT.repeat(depth))
        .append(line.stripTrailing())
        .append('\n');
    gap = false;
  }
}
