package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.equations.code.Outputs;
import org.ecoloop.equations.code.Tape;
import org.ecoloop.equations.graph.Adjoints;
import org.ecoloop.equations.graph.Algebra;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.Margins;
import org.ecoloop.equations.graph.Op;
import org.ecoloop.equations.graph.Rounding;
import org.ecoloop.equations.graph.Unfolding;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Fault;
import org.ecoloop.equations.meaning.Lags;
import org.ecoloop.equations.meaning.NoiseTerms;
import org.ecoloop.equations.meaning.Translator;
import org.ecoloop.equations.meaning.Vocabulary;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Printer;
import org.ecoloop.model.InputException;

/** The graph of a recipe with what is known about it. All models of one structure share it. */
final class Translation {
  private static final Cache<CodeKey, Translation> RECENT = new Cache<>(64);

  private final CodeKey recipe;
  private final Graph graph;
  private final Outputs outputs;
  private final Outputs switches;
  private final List<Lags.Entry> entries;
  private final List<Lag> lags = new ArrayList<>();
  private final Breaks breaks;
  private final Tape delays;
  private final int[] unharvested;
  private final boolean dependsOnTime;
  private Outputs rounded;
  private Outputs corners;

  /** Throws {@link InputException}, led by the model's name, if an expression has no meaning. */
  static Translation of(String model, CodeKey recipe) {
    return RECENT.get(recipe, key -> new Translation(model, key));
  }

  private Translation(String model, CodeKey recipe) {
    this.recipe = recipe;
    checkNoise(model, recipe);
    Translator translator = new Translator(recipe.vocabulary(), recipe.reading());
    int[] nodes = recipe.parts().stream().mapToInt(part -> node(model, translator, part)).toArray();
    graph = translator.graph();
    entries = translator.lags().entries();
    outputs = new Outputs(graph, nodes, translator.lags().inputCount());
    int[] cone = graph.cone(nodes);
    switches = new Outputs(graph, switches(cone), outputs.inputCount());
    breaks = new Breaks(graph, cone);
    delays = new Tape(graph, entries.stream().mapToInt(Lags.Entry::delay).toArray());
    unharvested =
        Arrays.stream(cone)
            .filter(node -> graph.op(node) == Op.UNHARVESTED)
            .map(node -> graph.index(node) - recipe.vocabulary().parameters().size())
            .sorted()
            .toArray();
    dependsOnTime = Arrays.stream(nodes).anyMatch(node -> graph.uses(node, Graph.TIME));
    for (Lags.Entry entry : entries) {
      String length = unfold(entry.delay()).map(each -> Printer.text(each) + " ").orElse("");
      lags.add(new Lag(entry.source(), "the delay " + length + "of " + symbol(entry.source())));
    }
  }

  /** Noise that is misplaced shows only in a graph that holds it apart. */
  static void checkNoise(String model, CodeKey recipe) {
    Vocabulary vocabulary = recipe.vocabulary();
    if (vocabulary.noises().isEmpty()) {
      return;
    }
    Translator checker =
        new Translator(vocabulary, Bindings.CHECK.withInitials(recipe.reading().initials()));
    for (Vocabulary.Noise noise : vocabulary.noises()) {
      Distribution.of(model, new Source("the distribution of " + noise.symbol(), noise.text()))
          .arguments()
          .forEach(each -> node(model, checker, new CodeKey.Part(each, ExpressionUse.CERTAIN)));
    }
    recipe.parts().forEach(part -> node(model, checker, part));
  }

  static int node(String model, Translator translator, CodeKey.Part part) {
    Source source = part.source();
    if (source.text().isBlank()) {
      throw InputException.at(model, 0, source.place() + " is missing. Give it an expression.");
    }
    try {
      int node = translator.translate(source.text(), part.role());
      return switch (part.use()) {
        case VALUE -> node;
        case MARGIN -> Margins.of(translator.graph(), node);
        case FACTOR -> NoiseTerms.factor(translator.graph(), node, part.noise());
      };
    } catch (Fault fault) {
      throw InputException.at(model, 0, fault.sentence(source.place()));
    }
  }

  CodeKey recipe() {
    return recipe;
  }

  Outputs outputs() {
    return outputs;
  }

  Outputs switches() {
    return switches;
  }

  Outputs rounded() {
    synchronized (graph) {
      if (rounded == null) {
        int[] nodes = IntStream.range(0, outputs.size()).map(outputs::node).toArray();
        Vocabulary names = recipe.vocabulary();
        Rounding rounding =
            new Rounding(graph, nodes, names.parameters().size() + names.variables().size());
        corners = new Outputs(graph, rounding.margins(), outputs.inputCount());
        rounded =
            corners.size() == 0
                ? outputs
                : new Outputs(graph, rounding.roots(), outputs.inputCount());
      }
      return rounded;
    }
  }

  Outputs corners() {
    synchronized (graph) {
      rounded();
      return corners;
    }
  }

  /** How many widths these outputs read. */
  int widths(Outputs chosen) {
    return chosen != outputs && chosen == rounded ? corners().size() : 0;
  }

  List<Lag> lags() {
    return Collections.unmodifiableList(lags);
  }

  Breaks breaks() {
    return breaks;
  }

  Tape delays() {
    return delays;
  }

  int[] unharvested() {
    return unharvested.clone();
  }

  boolean dependsOnTime() {
    return dependsOnTime;
  }

  Optional<Expression> derivative(int root, int[] inputs) {
    synchronized (graph) {
      int node = root;
      for (int input : inputs) {
        node =
            new Adjoints(graph)
                .gradient(new int[] {node}, new int[] {Graph.ONE})
                .getOrDefault(input, Graph.ZERO);
      }
      return unfold(node);
    }
  }

  private int[] switches(int[] cone) {
    Algebra algebra = new Algebra(graph);
    return Arrays.stream(cone)
        .filter(node -> graph.uses(node, Graph.VARYING))
        .filter(node -> Set.of(Op.LESS, Op.ATMOST, Op.SIGNUM).contains(graph.op(node)))
        .map(node -> algebra.minus(graph.operand(node, 0), graph.operand(node, 1)))
        .distinct()
        .toArray();
  }

  private Optional<Expression> unfold(int node) {
    return new Unfolding(graph, this::leaf).of(node);
  }

  private Expression leaf(int node) {
    Vocabulary vocabulary = recipe.vocabulary();
    int index = graph.index(node);
    return switch (graph.op(node)) {
      case PARAMETER -> name(vocabulary.parameters().get(index));
      case UNHARVESTED ->
          new Expression.Call(
              "unharvested", List.of(name(symbol(index - vocabulary.parameters().size()))), 0);
      case INPUT -> input(index);
      default -> name(vocabulary.variable("t") < 0 && vocabulary.parameter("t") < 0 ? "t" : "time");
    };
  }

  private Expression input(int index) {
    int lag = index - (outputs.inputCount() - entries.size());
    if (lag < 0) {
      return name(symbol(index));
    }
    Lags.Entry entry = entries.get(lag);
    Expression delay = unfold(entry.delay()).orElse(name("\u2026"));
    return new Expression.Call("delay", List.of(name(symbol(entry.source())), delay), 0);
  }

  private String symbol(int input) {
    List<String> variables = recipe.vocabulary().variables();
    List<Integer> controls = recipe.reading().controls();
    int control = input - variables.size();
    if (control < 0) {
      return variables.get(input);
    }
    return control < controls.size()
        ? recipe.vocabulary().parameters().get(controls.get(control))
        : recipe.vocabulary().noises().get(control - controls.size()).symbol();
  }

  private static Expression name(String symbol) {
    return new Expression.Name(symbol, 0);
  }
}
