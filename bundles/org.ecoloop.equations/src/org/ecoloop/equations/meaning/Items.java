package org.ecoloop.equations.meaning;

import java.util.ArrayList;
import java.util.List;

/** Cuts text at the commas that no bracket encloses. */
public final class Items {
  /** A part of a text, which starts there at {@code start}. */
  public record Item(int start, String text) {
    /** The part behind spaces, so that each character has its position in the whole. */
    public String inPlace() {
      return " ".repeat(start) + text;
    }
  }

  private Items() {}

  /** The items from a position up to the end, or to a bracket that closes none of theirs. */
  public static List<Item> of(String text, int from) {
    List<Item> items = new ArrayList<>();
    int start = from;
    int depth = 0;
    int at = from;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '#') {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() - 1 : lineEnd;
      } else if (next == '(' || next == '[') {
        depth++;
      } else if ((next == ')' || next == ']') && --depth < 0 && from > 0) {
        break;
      } else if (next == ',' && depth == 0) {
        items.add(new Item(start, text.substring(start, at)));
        start = at + 1;
      }
    }
    items.add(new Item(start, text.substring(start, at)));
    return items;
  }
}
