package org.ecoloop.formats.eco;

import java.util.List;
import java.util.Optional;
import org.ecoloop.formats.eco.read.Reader;
import org.ecoloop.formats.eco.write.Writer;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;

/** A model as text, both ways. */
public final class ModelText {
  private ModelText() {}

  /**
   * What a text says.
   *
   * @param network present if there are no problems
   * @param problems the first few, in the order of the text
   * @param notices what was derived
   */
  public record Parsed(
      Optional<Network> network, List<TextProblem> problems, List<String> notices) {
    /** The network, or else an {@link InputException} with the first problem in the named file. */
    public Network orElseThrow(String name) {
      return network.orElseThrow(
          () -> {
            TextProblem first = problems.get(0);
            return new InputException(
                "%s, line %s, column %s: %s"
                    .formatted(name, first.line(), first.column(), first.message()));
          });
    }
  }

  /** Reads any text without throwing; the name is for notices. */
  public static Parsed parse(String name, String text) {
    Reader reader = new Reader(name, text);
    return new Parsed(
        Optional.of(reader.network()).filter(network -> reader.faults().isEmpty()),
        reader.faults().stream().map(fault -> TextProblem.of(text, fault)).toList(),
        List.copyOf(reader.notices()));
  }

  /** The model in a text; throws {@link InputException} with the line and column of a problem. */
  public static Network read(String name, String text) {
    return parse(name, text).orElseThrow(name);
  }

  /**
   * The text of the base model with all its scenarios.
   *
   * @throws InputException if a symbol is not one word, or is used twice
   */
  public static String print(Network network) {
    return Writer.text(network);
  }
}
