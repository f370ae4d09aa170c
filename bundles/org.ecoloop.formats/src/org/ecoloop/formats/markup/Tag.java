package org.ecoloop.formats.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An XML element or JSON value with all that is inside it. Names are local: they have no prefix.
 */
public final class Tag {
  static final int MOST_PARTS = 200_000;
  static final String TOO_LARGE =
      "one object has more than 200,000 parts, which is Ecoloop's limit.";
  private static final Tag MISSING = new Tag("", "", 0, Map.of());

  private final String name;
  private final String path;
  private final int line;
  private final Map<String, String> attributes;
  private final List<Tag> children = new ArrayList<>(0);
  private StringBuilder text;

  Tag(String name, String path, int line, Map<String, String> attributes) {
    this.name = name;
    this.path = path;
    this.line = line;
    this.attributes = attributes;
  }

  void add(Tag child) {
    children.add(child);
  }

  void append(String more) {
    text = text == null ? new StringBuilder(more) : text.append(more);
  }

  public String name() {
    return name;
  }

  /** The names from the root down to a streamed element, joined by slashes. */
  public String path() {
    return path;
  }

  public int line() {
    return line;
  }

  /** False for what the searches return when they find nothing. */
  public boolean exists() {
    return this != MISSING;
  }

  /** Empty if it is absent. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The text directly inside. */
  public String text() {
    return text == null ? "" : text.toString();
  }

  /** The text of the first child of this name, without the space around it. */
  public String text(String child) {
    return child(child).text().strip();
  }

  public List<Tag> children() {
    return Collections.unmodifiableList(children);
  }

  /** The child at this place, as in a JSON array. */
  public Tag child(int index) {
    return index < children.size() ? children.get(index) : MISSING;
  }

  public List<Tag> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  public Tag child(String wanted) {
    return child(child -> child.name.equals(wanted));
  }

  public Tag child(Predicate<Tag> wanted) {
    for (Tag child : children) {
      if (wanted.test(child)) {
        return child;
      }
    }
    return MISSING;
  }

  /** All elements of this name at any depth, but for those within each other. */
  public List<Tag> findAll(String wanted) {
    List<Tag> found = new ArrayList<>();
    children.forEach(
        child -> found.addAll(child.name.equals(wanted) ? List.of(child) : child.findAll(wanted)));
    return found;
  }

  /** The first element of this name at any depth. */
  public Tag find(String wanted) {
    for (Tag child : children) {
      Tag found = child.name.equals(wanted) ? child : child.find(wanted);
      if (found.exists()) {
        return found;
      }
    }
    return MISSING;
  }
}
