package org.ecoloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Sign;
import org.ecoloop.render.layout.AutoLayout;

/**
 * Reads a model from any file that Ecoloop knows. Content decides the format, and the extension
 * breaks ties. Every failure is an {@link InputException} with the place and the cause.
 */
public final class Importers {
  private Importers() {}

  /** The readable formats, Ecoloop's own first. */
  public static List<Format> formats() {
    return Registered.all("reader").stream().map(Registered::format).toList();
  }

  /**
   * Reads an {@code .ecoloop} file or imports any other.
   *
   * @throws UnknownOrientationException for a matrix, until the options say what its rows are
   */
  public static Imported read(Path file, ImportOptions options) {
    return read(Source.of(file), options);
  }

  /**
   * Reads pasted text, such as cells of a spreadsheet or a Loopy link; the name is for messages.
   */
  public static Imported readText(String name, String text, ImportOptions options) {
    return read(Source.of(name, text.getBytes(UTF_8)), options);
  }

  public static Imported read(Source source, ImportOptions options) {
    if (source.isEmpty()) {
      throw source.fault(0, "the file is empty.");
    }
    Imported read = readerFor(source).read(source, options);
    Network network = read.network();
    if (options.sheet().isPresent() && !Sheet.isWorkbook(source)) {
      source.notice("The file is no workbook, so the choice of a sheet has no effect.");
    }
    if (options.isFeeding() && isAllPositive(network)) {
      source.notice("Links in this format cannot be read as feeding links, and keep their signs.");
    }
    Limits.checkSize(
        source.name(), network.getVariables().size(), network.getInteractions().size());
    if (options.wantsLayout() && AutoLayout.isNeeded(network)) {
      AutoLayout.arrange(network);
    }
    return new Imported(
        network, Stream.concat(source.notices().stream(), read.notices().stream()).toList());
  }

  /** Adds a file of time series to a model, and returns the notices. A fault changes nothing. */
  public static List<String> addSeries(Source source, Network network) {
    if (source.isEmpty()) {
      throw source.fault(0, "the file is empty.");
    }
    List<Registered> readers = Registered.all("series");
    readers.stream()
        .map(entry -> entry.create(SeriesReader.class))
        .filter(reader -> reader.appliesTo(network))
        .findFirst()
        .orElseThrow(
            () ->
                source.fault(
                    0,
                    "this kind of model takes no such file. Ecoloop reads: "
                        + Names.listed(readers.stream().map(each -> each.format().label()).toList())
                        + "."))
        .read(source, network);
    return source.notices();
  }

  /** What the user can choose in a table and what is chosen now; nothing for any other file. */
  public static TableChoices choices(Source source, ImportOptions options) {
    try {
      return source.isEmpty() ? TableChoices.NONE : readerFor(source).choices(source, options);
    } catch (InputException unreadable) {
      return TableChoices.NONE;
    }
  }

  private static boolean isAllPositive(Network network) {
    return !network.getInteractions().isEmpty()
        && network.getInteractions().stream()
            .flatMap(line -> Stream.of(line.getTargetSign(), line.getSourceSign()))
            .allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.NONE);
  }

  private static ModelReader readerFor(Source source) {
    Optional<ForeignFormat> foreign = ForeignFormat.of(source);
    Map<Boolean, List<Registered>> byName =
        Registered.all("reader").stream()
            .collect(Collectors.partitioningBy(entry -> entry.format().fit(source.name()) > 0));
    List<Registered> named = byName.get(true);
    for (List<Registered> entries : List.of(named, byName.get(false))) {
      for (Registered entry : entries) {
        ModelReader reader = entry.create(ModelReader.class);
        boolean expected = foreign.isEmpty() && (entries == named || named.isEmpty());
        if ((expected || reader.isDistinctive()) && reader.recognises(source)) {
          return reader;
        }
      }
    }
    if (foreign.isPresent()) {
      throw source.fault(0, foreign.get().refusal());
    }
    if (!named.isEmpty()) {
      // Of the readers that the name asks for, a general one explains best what is wrong.
      return named.stream()
          .map(entry -> entry.create(ModelReader.class))
          .min(Comparator.comparing(ModelReader::isDistinctive))
          .orElseThrow();
    }
    throw source.fault(
        0,
        "this is not a file that Ecoloop reads. It reads: "
            + formats().stream().map(Format::label).collect(Collectors.joining("; "))
            + ".");
  }
}
