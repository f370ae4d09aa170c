package org.ecoloop.formats.eco;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.ModelWriter;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;

/**
 * Reads and writes {@code .eco} files. They resemble {@code .ode} files, so the extension decides.
 */
public final class EcoFormat implements ModelReader, ModelWriter {
  private static final Pattern NAME = Pattern.compile("(?i)\\.eco(\\.gz|\\.txt)?$");

  /** Statements that no other format has, for text that is pasted or has lost its name. */
  private static final Pattern OWN =
      Pattern.compile(
          "(?m)^ *+(?:next \\w++ *+=|(?:noise|observe) \\w++ *+~|choose \\w++ from |(?:title|scenario) \"|horizon [\\di]|links none)");

  @Override
  public boolean recognises(Source source) {
    return !source.start().startsWith("<")
        && (NAME.matcher(source.name()).find() || OWN.matcher(source.start()).find());
  }

  @Override
  public boolean isDistinctive() {
    return false;
  }

  @Override
  public Imported read(Source source, ImportOptions options) {
    ModelText.Parsed parsed = ModelText.parse(source.name(), source.text());
    Network network = parsed.orElseThrow(source.name());
    // Whoever is about to see the drawing should know where its links come from.
    Stream<String> ofLinks =
        network.getInteractions().stream()
            .map(Interaction::getCaveat)
            .filter(caveat -> caveat != null && options.wantsLayout())
            .distinct();
    return new Imported(network, Stream.concat(parsed.notices().stream(), ofLinks).toList());
  }

  @Override
  public Exported write(Network network) {
    String text = ModelText.print(network);
    List<TextProblem> problems = ModelText.parse("", text).problems();
    if (!problems.isEmpty()) {
      throw new InputException("The model cannot be written as text. " + problems.get(0).message());
    }
    return Exported.text(text, List.of());
  }
}
