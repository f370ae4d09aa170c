package org.ecoloop.analysis.loops.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.loops.cycles.RouteCounts;
import org.ecoloop.analysis.loops.cycles.Routes;
import org.ecoloop.analysis.loops.cycles.SignedRoute;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Words;

/**
 * The counts of some loops or paths and the shortest of them, with the parts of a report that both
 * share.
 *
 * @param noun "loop" or "path"
 */
public record RouteListing(
    SignedModel subject, String noun, RouteCounts tally, List<SignedRoute> shortest) {
  private static final double COUNTING_WORK = 2;
  private static final double LISTING_WORK = 1;
  private static final int MOST_LISTED = 200_000;

  /** Counts the routes and lists up to {@code most}. */
  public static RouteListing of(
      SignedModel subject,
      String noun,
      Routes routes,
      int most,
      WorkLimit limit,
      IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 3);
    progress.subTask("Counting " + noun + "s");
    RouteCounts tally = routes.count(limit.budget(COUNTING_WORK, progress.split(2)));
    progress.subTask("Listing " + noun + "s");
    return new RouteListing(
        subject,
        noun,
        tally,
        routes.shortest(most, tally, limit.budget(LISTING_WORK, progress.split(1))));
  }

  /** Returns the option that bounds the list. */
  public static Option limit(String noun, int usual) {
    return Option.of(
            Option.Kind.INTEGER,
            "limit",
            "Most to list",
            "The most " + noun + "s to list, shortest first.")
        .withDefault(Integer.toString(usual))
        .withRange(0, MOST_LISTED);
  }

  /** Returns "7 loops", with the length that the count stops at if it does. */
  public String amount() {
    return Words.count(tally.total(), noun)
        + (tally.isComplete() ? "" : " of up to " + Words.count(tally.countedLength(), "link"));
  }

  /** Returns how many have each sign: "2 positive and 5 negative". */
  public String bySign() {
    List<String> parts = new ArrayList<>();
    parts.add(Words.whole(tally.ofSign(1)) + " positive");
    parts.add(Words.whole(tally.ofSign(-1)) + " negative");
    if (tally.ofSign(SignMatrix.UNKNOWN) > 0) {
      parts.add(Words.whole(tally.ofSign(SignMatrix.UNKNOWN)) + " of unknown sign");
    }
    return Words.list(parts);
  }

  /** Returns the caption of a table of {@link #shortest}. */
  public String caption() {
    return (isAllListed()
            ? ""
            : "Only the " + Words.whole(shortest.size()) + " shortest are listed. ")
        + "Links gives the sign of each step"
        + (subject.signs().hasUncertainLinks() ? ", in brackets if it is uncertain." : ".");
  }

  /** Tells whether {@link #shortest} holds every route. */
  public boolean isAllListed() {
    return tally.isComplete() && shortest.size() == tally.total();
  }

  /** Returns the cells for a route's length, sign, variables and links. */
  public List<Cell> cells(SignedRoute route) {
    StringJoiner links = new StringJoiner(" ");
    for (int step = 0; step < route.length(); step++) {
      int cause = route.variables().get(step);
      int affected = route.variables().get(step + 1);
      String sign = LoopText.symbol(subject.signs().sign(affected, cause));
      links.add(subject.signs().isUncertain(affected, cause) ? "(" + sign + ")" : sign);
    }
    return List.of(
        Cell.integer(route.length()),
        LoopText.sign(route.sign()),
        Cell.text(subject.arrows(route.variables())),
        Cell.text(links.toString()));
  }

  /** Returns a route for scripts. */
  public Map<String, Object> values(List<Integer> variables, SignedRoute route) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("variables", subject.labels(variables));
    values.put("length", route.length());
    values.put("sign", LoopText.signValue(route.sign()));
    return values;
  }

  /** Adds the counts by length, the keys for them, and a warning if they stop short. */
  public void writeCounts(Report.Builder report) {
    boolean unknown = tally.ofSign(SignMatrix.UNKNOWN) > 0;
    int longest =
        IntStream.rangeClosed(1, tally.countedLength())
            .filter(k -> tally.ofLength(k) > 0)
            .max()
            .orElse(0);
    List<Table.Row> rows = new ArrayList<>();
    List<List<BigInteger>> values = new ArrayList<>();
    for (int length = 1; length <= longest; length++) {
      List<Long> counts =
          List.of(
              tally.count(length, 1),
              tally.count(length, -1),
              tally.count(length, SignMatrix.UNKNOWN));
      values.add(counts.stream().map(BigInteger::valueOf).toList());
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.integer(length), Cell.integer(tally.ofLength(length))));
      counts.subList(0, unknown ? 3 : 2).forEach(count -> cells.add(Cell.integer(count)));
      rows.add(Table.Row.of(cells.toArray(Cell[]::new)));
    }
    if (longest > 0) {
      List<String> columns = List.of("Length", "All", "Positive", "Negative", "Unknown");
      report.add(
          new Table("lengths", "Counts by length", "", columns.subList(0, unknown ? 5 : 4), rows));
    }
    report
        .value(noun + "Count", tally.isComplete() ? BigInteger.valueOf(tally.total()) : null)
        .value(noun + "sByLength", values)
        .value("countedLength", tally.countedLength());
    if (!tally.isComplete()) {
      report.warn(
          "The %ss of more than %s were not counted: there are too many for the work limit."
                  .formatted(noun, Words.count(tally.countedLength(), "link"))
              + WorkLimit.REMEDY);
    }
  }
}
