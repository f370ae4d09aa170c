package org.ecoloop.ui.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Paragraph;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Section;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.ui.blocks.Pick;
import org.ecoloop.ui.blocks.SectionPage;
import org.ecoloop.ui.widgets.Banner;
import org.ecoloop.ui.widgets.Tabs;
import org.ecoloop.ui.widgets.Widgets;

/** A report: its verdict and warnings, its sections as tabs, and what the chosen row leads to. */
public final class ReportPane extends Composite {
  /** More warnings than fit in so many characters would leave the sections no room. */
  private static final int WARNING_ROOM = 260;

  private final Banner verdict;
  private final Banner warnings;
  private final PickBar waysOn;
  private final PickBar pickBar;
  private final Runnable reveal;
  private final Consumer<Focus> highlight;
  private final Map<String, SectionPage> pages = new HashMap<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private Report report;
  private Tabs tabs;

  /** Calls {@code reveal} when the user picks something to see in the diagram. */
  public ReportPane(
      Composite parent,
      Report report,
      Consumer<Focus> highlight,
      Runnable reveal,
      Consumer<Action> act) {
    super(parent, SWT.NONE);
    this.reveal = reveal;
    this.highlight = highlight;
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(Widgets.filling(this));
    verdict = new Banner(this).prominent();
    waysOn = new PickBar(this, act);
    warnings = new Banner(this);
    pickBar = new PickBar(this, act);
    fill(report);
  }

  /** Shows another run of the same analysis in place, as a slider asks. */
  void update(Report other) {
    String section = section();
    fill(other);
    turnTo(section);
    switched();
    // The verdict only ever grows, or the chart below it would jump during a drag.
    GridData room = (GridData) verdict.getLayoutData();
    room.verticalAlignment = SWT.FILL;
    room.heightHint =
        Math.max(verdict.getSize().y, verdict.computeSize(getSize().x, SWT.DEFAULT, true).y);
    layout(true, true);
  }

  /** Shows the section of this title, or else the first. */
  public void turnTo(String title) {
    tabs.select(Math.max(0, tabs.titles().indexOf(title)));
  }

  String section() {
    return tabs.selected() < 0 ? "" : tabs.titles().get(tabs.selected());
  }

  private void fill(Report other) {
    report = other;
    verdict.say(report.verdict().tone(), report.verdict().text());
    waysOn.show(new Pick("", new Target(Focus.NONE, report.actions())));
    sections.clear();
    report.sections().forEach(section -> sections.put(section.title(), section));
    warn(report.warnings());
    if (tabs == null || !tabs.titles().equals(List.copyOf(sections.keySet()))) {
      createTabs();
    }
  }

  private void createTabs() {
    if (tabs != null) {
      tabs.dispose();
    }
    pages.clear();
    tabs = Widgets.filling(new Tabs(this));
    tabs.moveAbove(pickBar);
    for (String title : sections.keySet()) {
      tabs.add(
          title,
          parent -> {
            SectionPage page = new SectionPage(parent, this::pick);
            pages.put(title, page);
            page.show(sections.get(title));
            return page.control();
          });
    }
    tabs.onSwitch(this::switched);
  }

  /** Only the page in sight follows a slider; the others catch up when they are chosen. */
  private void switched() {
    if (pages.containsKey(section())) {
      pages.get(section()).show(sections.get(section()));
    }
    pick(Pick.NONE);
  }

  private void warn(List<String> all) {
    int count = Math.min(1, all.size());
    while (count < all.size()
        && String.join("\n", all.subList(0, count + 1)).length() <= WARNING_ROOM) {
      count++;
    }
    int more = all.size() - count;
    String first = String.join("\n", all.subList(0, count));
    if (all.isEmpty()) {
      warnings.hide();
    } else {
      warnings.say(Tone.MIXED, more > 0 ? first + "\n" + more + " more under Warnings." : first);
    }
    if (more > 0) {
      sections.put(
          "Warnings", new Section("Warnings", all.stream().<Block>map(Paragraph::new).toList()));
    }
  }

  private void pick(Pick pick) {
    Focus focus = pick.target().focus();
    highlight.accept(focus.isEmpty() ? report.focus() : focus);
    if (!focus.isEmpty()) {
      reveal.run();
    }
    pickBar.show(pick);
  }
}
