package org.ecoloop.analysis.loops;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;

/** Runs analyses on sign matrices, with variables called A, B, C and so on. */
public final class Reports {
  private Reports() {}

  public static Network network(SignMatrix signs) {
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> variables = new ArrayList<>();
    for (int v = 0; v < signs.size(); v++) {
      variables.add(builder.variable(v < 26 ? Character.toString('A' + v) : "V" + v));
    }
    for (int i = 0; i < signs.size(); i++) {
      for (int j : signs.causes(i)) {
        Sign sign =
            List.of(Sign.NEGATIVE, Sign.NONE, Sign.POSITIVE, Sign.UNKNOWN)
                .get(signs.sign(i, j) + 1);
        builder.interaction(variables.get(j), variables.get(i), sign, Sign.NONE);
      }
    }
    return builder.network();
  }

  public static Request request(SignMatrix signs) {
    return Request.of(Snapshot.of("test", network(signs)));
  }

  /** Returns the model whose links have exactly these signed strengths. */
  public static Request given(double[]... matrix) {
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> variables = new ArrayList<>();
    for (int v = 0; v < matrix.length; v++) {
      variables.add(builder.variable(Character.toString('A' + v)));
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        if (matrix[i][j] != 0) {
          Sign sign = matrix[i][j] > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
          builder
              .interaction(variables.get(j), variables.get(i), sign, Sign.NONE)
              .setTargetStrength(Strength.parse(Double.toString(Math.abs(matrix[i][j]))));
        }
      }
    }
    return Request.of(Snapshot.of("test", builder.network()));
  }

  public static Request request(String... rows) {
    return request(Patterns.parse(rows));
  }

  public static Report run(Analysis analysis, Request request) {
    request.check(analysis.options());
    return analysis.run(request, new NullProgressMonitor());
  }

  /** Returns a value for scripts as text. */
  public static String text(Report report, String key) {
    if (!report.values().containsKey(key)) {
      throw new AssertionError("There is no key " + key);
    }
    return String.valueOf(report.values().get(key));
  }

  public static Table table(Report report, String id) {
    return blocks(report, Table.class).stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public static Matrix matrix(Report report, String id) {
    return blocks(report, Matrix.class).stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the texts in one column of a table. */
  public static List<String> column(Table table, String name) {
    return table.rows().stream()
        .map(row -> row.cells().get(table.columns().indexOf(name)).text())
        .toList();
  }

  public static boolean warns(Report report, String words) {
    return report.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  public static <T extends Block> List<T> blocks(Report report, Class<T> type) {
    return report.sections().stream()
        .flatMap(section -> section.blocks().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
