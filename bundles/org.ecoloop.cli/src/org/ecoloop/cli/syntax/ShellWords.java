package org.ecoloop.cli.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.model.InputException;

/**
 * Splits a line at spaces outside quotes. Nothing is expanded, a backslash is part of a path, and
 * an apostrophe after a letter or digit is part of a name.
 */
public final class ShellWords {
  private static final Pattern PIECE =
      Pattern.compile(
          "(\\s++)|\"([^\"]*+)\"|(?<![\\p{L}\\p{N}])'([^']*+)'|[^\\s\"']++|(?<=[\\p{L}\\p{N}])'");

  private ShellWords() {}

  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    Matcher piece = PIECE.matcher(line + " ");
    for (int at = 0; at <= line.length(); at = piece.end()) {
      if (!piece.find(at) || piece.start() > at) {
        throw new InputException("The quote at column " + (at + 1) + " is never closed.");
      }
      if (piece.group(1) == null) {
        int part = piece.group(2) != null ? 2 : piece.group(3) != null ? 3 : 0;
        word = (word == null ? new StringBuilder() : word).append(piece.group(part));
      } else if (word != null) {
        words.add(word.toString());
        word = null;
      }
    }
    return words;
  }
}
