package org.ecoloop.checks.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ecoloop.model.Network;
import org.ecoloop.model.Sign;
import org.ecoloop.model.digraph.SignedDigraph;

/** A network with plain labels in formats that Ecoloop reads but does not write. */
final class ForeignFiles {
  private ForeignFiles() {}

  static byte[] kumuWorkbook(Network network) {
    String cell = "<c t='inlineStr'><is><t>%s</t></is></c>";
    String rows =
        connections(network)
            .map(
                row ->
                    row.stream()
                        .map(cell::formatted)
                        .collect(Collectors.joining("", "<row>", "</row>")))
            .collect(Collectors.joining());
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml", "<workbook><sheet name='Connections' id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='a.xml'/></Relationships>",
            "xl/a.xml", "<worksheet>" + rows + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] vensim(Network network) {
    SignedDigraph digraph = SignedDigraph.of(network);
    StringBuilder text = new StringBuilder("\\\\\\---///\n*View\n");
    int id = 0;
    for (String label : digraph.labels()) {
      text.append("10,%s,%s,%s,0,30,11,8,3,0\n".formatted(id, label, id++));
    }
    for (var link : digraph.links()) {
      int polarity = link.sign() == Sign.POSITIVE ? '+' : '-';
      text.append(
          "1,%s,%s,%s,1,0,%s,0,0,64,0,\n".formatted(id++, link.from(), link.to(), polarity));
    }
    return text.append("///---\\\\\\\n").toString().getBytes(UTF_8);
  }

  private static Stream<List<String>> connections(Network network) {
    SignedDigraph digraph = SignedDigraph.of(network);
    List<String> labels = digraph.labels();
    return Stream.concat(
        Stream.of(List.of("From", "To", "Direction", "Label", "Type")),
        digraph.links().stream()
            .map(
                link ->
                    List.of(
                        labels.get(link.from()),
                        labels.get(link.to()),
                        "directed",
                        link.sign().toString(),
                        "causal loop")));
  }
}
