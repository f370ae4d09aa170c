package org.ecoloop.ui.forms.text;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoloop.formats.eco.ModelText;
import org.ecoloop.model.Network;
import org.ecoloop.render.layout.AutoLayout;

/**
 * What a typed text says. Making one compiles equations, and is safe on any thread.
 *
 * @param printed its model as {@link ModelText#print} has it, if it has no problems
 */
record ParsedText(String text, ModelText.Parsed parsed, Optional<String> printed) {
  static ParsedText of(Path file, String text) {
    ModelText.Parsed parsed = ModelText.parse(file.getFileName().toString(), text);
    Optional<Network> network = parsed.network();
    network.filter(AutoLayout::isNeeded).ifPresent(AutoLayout::arrange);
    return new ParsedText(text, parsed, network.map(ModelText::print));
  }
}
