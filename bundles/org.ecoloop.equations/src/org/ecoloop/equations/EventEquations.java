package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Items;
import org.ecoloop.model.Assignment;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;

/** One event with the values of its model: when it happens, and the state that it leaves. */
public final class EventEquations {
  private final Text text;
  private final Dynamics dynamics;

  /** What does not change with the values. */
  record Text(
      String id,
      String name,
      Source condition,
      List<Source> times,
      Source period,
      Source lastTime,
      List<CodeKey.Part> jump) {}

  EventEquations(Text text, Dynamics dynamics) {
    this.text = text;
    this.dynamics = dynamics;
  }

  static Text read(Event event, Dynamics dynamics) {
    String name = Names.inSentence(event);
    Optional<String> fault = triggerFault(each -> !Source.of(event, each).text().isBlank());
    if (fault.isPresent()) {
      throw InputException.at(dynamics.name(), 0, name + " " + fault.get());
    }
    List<CodeKey.Part> jump = new ArrayList<>();
    dynamics
        .symbols()
        .forEach(each -> jump.add(new CodeKey.Part(new Source(name, each), ExpressionUse.ANY)));
    for (Assignment each : event.getAssignments()) {
      int variable = ((Network) event.eContainer()).getVariables().indexOf(each.getVariable());
      var value =
          new CodeKey.Part(Source.of(each, Literals.ASSIGNMENT__EXPRESSION), ExpressionUse.NEXT);
      if (jump.set(variable, value).role() == ExpressionUse.NEXT) {
        throw InputException.at(
            dynamics.name(),
            0,
            "%s gives %s two values. Keep one.".formatted(name, Names.of(each.getVariable())));
      }
    }
    Source times = Source.of(event, Literals.EVENT__TIMES);
    return new Text(
        event.getId(),
        name,
        Source.of(event, Literals.EVENT__CONDITION),
        times.text().isBlank()
            ? List.of()
            : Items.of(times.text(), 0).stream()
                .map(item -> new Source("a time of " + name, item.text().strip()))
                .toList(),
        Source.of(event, Literals.EVENT__PERIOD),
        Source.of(event, Literals.EVENT__LAST_TIME),
        jump);
  }

  /** What is wrong with an event that has these attributes: a sentence without its subject. */
  static Optional<String> triggerFault(Predicate<EAttribute> has) {
    boolean timed = has.test(Literals.EVENT__TIMES) || has.test(Literals.EVENT__PERIOD);
    if (!has.test(Literals.EVENT__CONDITION)) {
      return timed
          ? Optional.empty()
          : Optional.of("never happens. Give it a condition, times or a period.");
    }
    return timed || has.test(Literals.EVENT__LAST_TIME)
        ? Optional.of("has both a condition and times. Keep one; a condition can read t.")
        : Optional.empty();
  }

  /** The ID of its element. */
  public String id() {
    return text.id();
  }

  /** Words for a message, such as "event 2". */
  public String name() {
    return text.name();
  }

  /** Whether it has a {@link #timetable}; otherwise it has a {@link #condition}. */
  public boolean isTimed() {
    return text.condition().text().isBlank();
  }

  /** One output, which is not 0 where the condition holds. */
  public VectorFunction condition() {
    return dynamics.compile(List.of(new CodeKey.Part(text.condition(), ExpressionUse.CONDITION)));
  }

  /** The condition as a {@linkplain Dynamics#margin margin}. */
  public VectorFunction margin() {
    return dynamics.compile(
        List.of(
            new CodeKey.Part(text.condition(), ExpressionUse.CONDITION, CodeKey.Use.MARGIN, -1)));
  }

  /** The whole state after the event, from that before it. */
  public VectorFunction jump() {
    return dynamics.compile(text.jump());
  }

  /** The expressions behind the timetable, to tell which parameters move it. */
  public List<Source> timing() {
    List<Source> all = new ArrayList<>(text.times());
    all.addAll(List.of(text.period(), text.lastTime()));
    all.removeIf(source -> source.text().isBlank());
    return all;
  }

  /**
   * Its set times; throws {@link InputException} if they are not finite, or the period is not
   * positive.
   */
  public Timetable timetable() {
    double period = text.period().text().isBlank() ? 0 : finite(text.period());
    if (period <= 0 && !text.period().text().isBlank()) {
      throw InputException.at(dynamics.name(), 0, text.period().place() + " must be positive.");
    }
    double last =
        text.lastTime().text().isBlank() ? Double.POSITIVE_INFINITY : finite(text.lastTime());
    return text.times().isEmpty() && isTimed()
        ? new Timetable(new double[] {dynamics.start()}, 1, period, last)
        : new Timetable(text.times().stream().mapToDouble(this::finite).toArray(), 0, period, last);
  }

  private double finite(Source source) {
    double value = dynamics.constant(source);
    if (!Double.isFinite(value)) {
      throw InputException.at(dynamics.name(), 0, source.place() + " must be finite.");
    }
    return value;
  }
}
