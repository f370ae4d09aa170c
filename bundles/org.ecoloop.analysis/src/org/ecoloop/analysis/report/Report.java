package org.ecoloop.analysis.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What an analysis found, as data: sections for people, and values for scripts. Immutable. */
public final class Report {
  private final Verdict verdict;
  private final List<String> warnings;
  private final List<Section> sections;
  private final Map<String, Object> values;
  private final Focus focus;
  private final List<Slider> sliders;
  private final List<Action> actions;

  private Report(Builder builder) {
    verdict = Objects.requireNonNull(builder.verdict, "A report needs a verdict");
    warnings = builder.warnings.stream().distinct().toList();
    sections =
        builder.sections.entrySet().stream()
            .filter(section -> !section.getValue().isEmpty())
            .map(section -> new Section(section.getKey(), section.getValue()))
            .toList();
    values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
    focus = builder.focus;
    sliders = List.copyOf(builder.sliders);
    actions = List.copyOf(builder.actions);
  }

  private Report(Report other, List<String> more) {
    verdict = other.verdict;
    warnings = Stream.concat(more.stream(), other.warnings.stream()).distinct().toList();
    sections = other.sections;
    values = other.values;
    focus = other.focus;
    sliders = other.sliders;
    actions = other.actions;
  }

  /** The same report with these warnings before its own. */
  public Report withWarnings(List<String> more) {
    return new Report(this, more);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Verdict verdict() {
    return verdict;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<Section> sections() {
    return sections;
  }

  /**
   * The {@code result} of the JSON output: maps, lists, strings, booleans, finite numbers and null.
   * A {@code BigInteger} is an exact integer, which JSON carries as a decimal string.
   */
  public Map<String, Object> values() {
    return values;
  }

  /** What the diagram shows while no row is chosen. */
  public Focus focus() {
    return focus;
  }

  public List<Slider> sliders() {
    return sliders;
  }

  /** The ways on from the verdict. */
  public List<Action> actions() {
    return actions;
  }

  /** Collects a report in reading order. */
  public static final class Builder {
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Block>> sections = new LinkedHashMap<>();
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final List<Slider> sliders = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private List<Block> section;
    private Verdict verdict;
    private Focus focus = Focus.NONE;

    private Builder() {
      section("Summary");
    }

    public Builder verdict(Tone tone, String text) {
      verdict = new Verdict(tone, text);
      return this;
    }

    public Builder warn(String text) {
      warnings.add(text);
      return this;
    }

    /** Later blocks go to the section of this title. Until the first call it is "Summary". */
    public Builder section(String title) {
      section = sections.computeIfAbsent(title, key -> new ArrayList<>());
      return this;
    }

    public Builder add(Block block) {
      section.add(block);
      return this;
    }

    public Builder paragraph(String text) {
      return add(new Paragraph(text));
    }

    /** Copies a value for scripts. Arrays become lists, and NaN and infinities null. */
    public Builder value(String key, Object value) {
      values.put(key, Values.freeze(value));
      return this;
    }

    public Builder focus(Focus painted) {
      focus = painted;
      return this;
    }

    public Builder slider(Slider slider) {
      sliders.add(slider);
      return this;
    }

    /** Offers a button under the verdict. */
    public Builder action(Action action) {
      actions.add(action);
      return this;
    }

    public Report build() {
      return new Report(this);
    }
  }
}
