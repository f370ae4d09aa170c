package org.ecoloop.checks.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.ecoloop.checks.Headless;
import org.ecoloop.formats.Exporters;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.Importers;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Shows that reading grows linearly with a file's size, and that refusals are quick. */
public final class ReadingBenchmark {
  /** The most variables and the most links in the real models at hand. */
  private static final int REAL_VARIABLES = 57;

  private static final int REAL_LINKS = 390;

  private ReadingBenchmark() {}

  public static void main(String[] arguments) {
    Headless.start();
    for (String name :
        List.of(
            "m.ecoloop",
            "m.eco",
            "m.dia",
            "m.txt",
            "m.csv",
            "m.edges.csv",
            "m.dot",
            "m.graphml",
            "m.xlsx",
            "m.mdl")) {
      StringJoiner costs = new StringJoiner(", ");
      for (int times : new int[] {10, 20}) {
        byte[] content = content(name, times);
        double seconds =
            Timing.warm(
                "Read " + name + ", " + times + " times the largest real model",
                () -> read(name, content));
        costs.add(Numbers.format(1e9 * seconds / content.length, 3) + " ns");
      }
      Timing.note("  for each byte", costs.toString());
    }
    Timing.note("Heap for the refusals", (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    refuse("m.ecoloop", "<e:Network xmlns:e='urn:ecoloop:model:1'>", "<parameters symbol='a'/>\n");
    refuse("m.eco", "", "a -> b\n");
    refuse("m.ode", "", "par a=1\n");
    refuse("model.csv", "Group,Type,Biomass,PB,QB,EE\n", "Cod" + " ".repeat(90) + ",0,1,1,5,NA\n");
    refuse("m.txt", "", "a -> b\n");
    refuse("m.csv", "", "0,".repeat(3999) + "1\n");
    refuse("m.edges.csv", "From,To,Type,Note\n", "a,b,P," + "x".repeat(70) + "\n");
    refuse("m.dot", "digraph {", "a -> b [arrowhead=dot];\n");
    refuse("m.dia", "<diagram>", "<object type='Standard - Line'/>\n");
    refuse("m.graphml", "<graphml>", "<edge source='a' target='b'/>\n");
    refuse("m.mdl", "\\\\\\---///\n", "*View\n10,1,a,1,1,1,1,8,3,0\n", "///---\\\\\\");
    refuse("m.mmp", "<mentalmodeler><concepts><concept>", "<a/>");
    refuse("m.json", "{\"edges\": [", "{\"from\": 1, \"to\": 2},\n");
  }

  private static byte[] content(String name, int times) {
    Network web = web(times);
    return switch (name) {
      case "m.xlsx" -> ForeignFiles.kumuWorkbook(web);
      case "m.mdl" -> ForeignFiles.vensim(web);
      default -> Exporters.write(web, Exporters.forFile(Path.of(name)).orElseThrow()).content();
    };
  }

  private static Imported read(String name, byte[] content) {
    return Importers.read(Source.of(name, content), ImportOptions.DEFAULT);
  }

  private static void refuse(String name, String start, String piece) {
    refuse(name, start, piece, "");
  }

  /** Times a file just under the limit on bytes, whose content is far past another limit. */
  private static void refuse(String name, String start, String piece, String end) {
    int room = Limits.FILE_BYTES - start.length() - end.length();
    byte[] content = (start + piece.repeat(room / piece.length()) + end).getBytes(UTF_8);
    Timing.once(
        "Refuse " + name + " of " + (Limits.FILE_BYTES >> 20) + " MB",
        () -> {
          try {
            read(name, content);
          } catch (InputException refusal) {
            if (refusal.getMessage().contains("limit")) {
              return refusal;
            }
            throw refusal;
          }
          throw new IllegalStateException(name + " was not refused");
        });
  }

  private static Network web(int times) {
    NetworkBuilder builder = new NetworkBuilder();
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < times * REAL_VARIABLES; i++) {
      variables.add(builder.variable("Species " + i));
      variables.get(i).setX(150 * (i % 30));
      variables.get(i).setY(80 * (i / 30));
    }
    for (int i = 0; i < times * REAL_LINKS / 2; i++) {
      Variable predator = variables.get((i + 1 + i / variables.size()) % variables.size());
      builder.interaction(
          variables.get(i % variables.size()), predator, Sign.POSITIVE, Sign.NEGATIVE);
    }
    return builder.network();
  }
}
