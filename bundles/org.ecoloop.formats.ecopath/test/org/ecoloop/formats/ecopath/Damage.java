package org.ecoloop.formats.ecopath;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ecopath.ecosim.EcosimExpansion;
import org.ecoloop.analysis.ecopath.report.BalanceAnalysis;
import org.ecoloop.formats.Imported;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;

/** Damages tables, and judges what a reader makes of them. */
public final class Damage {
  /** The rounds of a fuzz test, which the property {@code ecoloop.fuzz} sets. */
  public static final int ROUNDS = Integer.getInteger("ecoloop.fuzz", 60);

  private static final Pattern CELL = Pattern.compile("[^,\n<>]+");
  private static final List<String> VALUES =
      List.of(
          "NA 0 1 2 3 -1 0.5 0.99 5000 -9999 1e-320 1e-9 1e308 1e999 Bream TRUE %s t".split(" "));
  private static final List<String> PIECES =
      List.of("\"", ",", ";", "\t", "\n", "\r", " ", "\0", "\1", "\ud83d\udc1f", "");

  private Damage() {}

  /**
   * Whether a model is read, which must then save and balance; if not, the error names the place.
   */
  public static boolean isModel(Supplier<Imported> reader, String place) {
    Network network;
    try {
      network = reader.get().network();
    } catch (InputException refusal) {
      assertTrue(refusal.getMessage().startsWith(place), refusal.getMessage());
      return false;
    }
    assertTrue(EcoreUtil.equals(network, ModelFiles.parse("m", ModelFiles.toBytes(network))));
    try {
      new BalanceAnalysis().run(Request.of(Snapshot.of("m", network)), null);
      new EcosimExpansion().expand(network);
    } catch (InputException refusal) {
      assertTrue(refusal.getMessage().contains("balance"), refusal.getMessage());
      return true;
    }
    network
        .getParameters()
        .forEach(each -> assertFalse(Double.isNaN(each.getValue()), each.getSymbol()));
    return true;
  }

  public static String of(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 60));
      List<MatchResult> cells = CELL.matcher(text).results().toList();
      switch (cells.isEmpty() ? 1 : random.nextInt(12)) {
        case 0 -> text.setLength(from);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 2, 3 -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
        default -> {
          MatchResult cell = cells.get(random.nextInt(cells.size()));
          text.replace(cell.start(), cell.end(), VALUES.get(random.nextInt(VALUES.size())));
        }
      }
    }
    return text.toString();
  }
}
