package org.ecoloop.formats.eco.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Arrow;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Reads arrows. In a model without equations they bring their variables. */
final class Links {
  private final NetworkDraft draft;
  private final Properties properties;
  private final Map<String, Variable> byLabel = new HashMap<>();
  private final Map<List<Variable>, Interaction> byEnds = new HashMap<>();
  private Boolean open;

  Links(Properties properties) {
    this.properties = properties;
    draft = properties.draft();
  }

  Element arrow(Arrow arrow, Statement statement) {
    Interaction line =
        (Interaction) draft.add(draft.network(), Literals.NETWORK__INTERACTIONS, statement.span());
    line.setUncertain(arrow.uncertain());
    line.setSourceSign(arrow.sourceSign());
    line.setTargetSign(arrow.targetSign());
    for (String word : List.of("source", "target")) {
      draft.once(statement.span(), line, word);
    }
    draft.later(
        NetworkDraft.Phase.LINKS,
        () -> {
          line.setSource(variable(arrow.source()));
          line.setTarget(variable(arrow.target()));
        });
    settle(line, statement);
    return line;
  }

  /** Reads {@code link A B}, a line that has no signs but in scenarios. */
  void unsigned(Statement statement, Cursor at) {
    settle(
        (Interaction)
            properties.part(draft.network(), Literals.NETWORK__INTERACTIONS, statement, at),
        statement);
  }

  /** A self-effect keeps its one sign at the target end. */
  private void settle(Interaction line, Statement statement) {
    draft.later(
        NetworkDraft.Phase.SETTINGS,
        () -> {
          if (line.getSource() == line.getTarget() && line.getSourceSign() != Sign.NONE) {
            if (line.getTargetSign() != Sign.NONE && line.getTargetSign() != line.getSourceSign()) {
              throw statement.span().fault("A self-effect has one sign. Write A -* A or A -> A.");
            }
            line.setTargetSign(line.getSourceSign());
            line.setSourceSign(Sign.NONE);
          }
          byEnds.put(List.of(line.getSource(), line.getTarget()), line);
        });
  }

  /** The line between the two variables of an arrow, either way round; added if there is none. */
  Interaction between(Arrow arrow) {
    Variable source = known(arrow.source());
    Variable target = known(arrow.target());
    Interaction reverse = byEnds.get(List.of(target, source));
    if (reverse != null && !byEnds.containsKey(List.of(source, target))) {
      return reverse;
    }
    return byEnds.computeIfAbsent(
        List.of(source, target),
        absent -> {
          Interaction line =
              (Interaction)
                  draft.add(draft.network(), Literals.NETWORK__INTERACTIONS, arrow.source());
          line.setSource(source);
          line.setTarget(target);
          return line;
        });
  }

  /** The line that holds the effect of one variable on another in the base model, if any does. */
  Optional<Interaction> holding(Variable cause, Variable affected) {
    return Optional.ofNullable(byEnds.get(List.of(cause, affected)))
        .filter(line -> line.getTargetSign() != Sign.NONE)
        .or(
            () ->
                Optional.ofNullable(byEnds.get(List.of(affected, cause)))
                    .filter(line -> line.getSourceSign() != Sign.NONE));
  }

  private Variable variable(Span name) {
    if (lookUp(name) != null || !open) {
      return known(name);
    } else if (Names.oneLine(name.text()).isEmpty()) {
      throw name.fault("A name is missing here.");
    }
    String symbol = Names.unique(Names.symbolFor(name.text()), "_", draft.symbols().keySet());
    Variable variable =
        (Variable)
            draft.declare(Literals.NETWORK__VARIABLES, new Span(name.start(), name.end(), symbol));
    variable.setLabel(name.text());
    byLabel.put(name.text(), variable);
    return variable;
  }

  Variable known(Span name) {
    Variable variable = lookUp(name);
    if (variable == null) {
      List<String> symbols =
          draft.network().getVariables().stream().map(Variable::getSymbol).toList();
      throw name.fault(
          "There is no variable %s.%s Give it an equation, or declare it: variable %s."
              .formatted(
                  name.shown(),
                  Keywords.meant(name.text(), symbols),
                  Names.symbolFor(name.text())));
    }
    return variable;
  }

  private Variable lookUp(Span name) {
    if (open == null) {
      List<Variable> declared = draft.network().getVariables();
      open = declared.stream().allMatch(each -> each.getRate() == null && each.getNext() == null);
      declared.forEach(each -> byLabel.putIfAbsent(each.getLabel(), each));
    }
    return draft.symbols().get(name.text()) instanceof Variable variable
        ? variable
        : byLabel.get(name.text());
  }
}
