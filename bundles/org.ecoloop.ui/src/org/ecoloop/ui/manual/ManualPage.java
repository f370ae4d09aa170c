package org.ecoloop.ui.manual;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.ecoloop.ui.widgets.Shipped;

/** One Markdown file of the manual. */
record ManualPage(String name, String source) {
  /** All pages by their titles, after the tutorial and the page on the workbench. */
  static List<ManualPage> all() {
    List<String> leading = List.of(Manual.START, "tutorial.md");
    return Shipped.files("docs", "*.md").entrySet().stream()
        .map(
            file ->
                new ManualPage(
                    file.getKey(),
                    new String(
                        Shipped.read(file.getKey(), file.getValue()), StandardCharsets.UTF_8)))
        .sorted(
            Comparator.<ManualPage>comparingInt(page -> -leading.indexOf(page.name))
                .thenComparing(ManualPage::title, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** What follows "#" in a link to a heading, by the rule of the usual Markdown viewers. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-');
  }

  String title() {
    return source.lines().findFirst().orElse(name).replaceAll("^#+ *|`", "");
  }

  /** Whether it holds every word of a text, in any case. */
  boolean mentions(String words) {
    return Stream.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"))
        .allMatch(source.toLowerCase(Locale.ROOT)::contains);
  }

  Node parse() {
    return Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(source);
  }
}
