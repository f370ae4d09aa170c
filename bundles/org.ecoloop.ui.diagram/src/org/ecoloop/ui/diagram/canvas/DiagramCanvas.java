package org.ecoloop.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.Note;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.model.validation.Validation;
import org.ecoloop.render.diagram.DiagramPainter;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Overview;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.diagram.document.ModelDocument;
import org.ecoloop.ui.diagram.parts.ElementWords;
import org.ecoloop.ui.diagram.parts.Selection;
import org.ecoloop.ui.drawing.SwtSurface;
import org.ecoloop.ui.drawing.commands.FocusCommands;
import org.ecoloop.ui.widgets.Debounce;
import org.ecoloop.ui.widgets.Widgets;

/** The drawing area: it holds what is shown, chosen and being dragged, and paints it. */
public final class DiagramCanvas implements FocusCommands.Diagram {
  /** An overview is laid out anew once the wheel has rested for so long. */
  private static final int PAUSE_MILLISECONDS = 100;

  private final ModelDocument document;
  private final Selection selection;
  private final Canvas control;
  private final Viewport viewport;
  private final Backdrop backdrop;
  private final InlineText inline;
  private final DiagramCommands commands;
  private final List<Runnable> observers = new ArrayList<>();
  private final FocusCommands focusing = new FocusCommands(this);
  private final Debounce relayout;
  private Scene plain;
  private Scene scene;
  private List<Object> laidOutFor = List.of();
  private List<Finding> findings;
  private Focus focus = Focus.NONE;
  private Tool tool = Tool.SELECT;
  private Tool linkTool = Tool.PREDATION;
  private Hit hover = Hit.NOTHING;
  private Gesture gesture;

  DiagramCanvas(
      Composite parent, ModelDocument document, Selection selection, Consumer<Runnable> attempt) {
    this.document = document;
    this.selection = selection;
    control =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    relayout = new Debounce(control, PAUSE_MILLISECONDS, this::layOut);
    viewport = new Viewport(control, this::viewMoved);
    backdrop = new Backdrop(control, viewport);
    inline = new InlineText(this, this::changed);
    commands = new DiagramCommands(this, document, attempt);
    control.addListener(SWT.Paint, event -> paint(event.gc));

    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        "Diagram. "
                            + selection
                                .only(Element.class)
                                .map(each -> String.join(" ", about(each)))
                                .orElse("")));
    new Keyboard(this, new Pointer(this));
    selection.addSelectionChangedListener(event -> changed());
    document.addListener(this::rebuild);
    rebuild();
  }

  public Canvas control() {
    return control;
  }

  /** As it is shown: an overview while labels would be too small. */
  public Scene scene() {
    return scene;
  }

  public Viewport viewport() {
    return viewport;
  }

  @Override
  public Network network() {
    return document.network();
  }

  @Override
  public void select(List<? extends Element> elements) {
    selection.set(elements);
    reveal(elements);
  }

  @Override
  public Focus focus() {
    return focus;
  }

  @Override
  public void highlight(Focus other) {
    focus = other;
    layOut();
    reveal(
        scene.figures().stream()
            .map(Figure::element)
            .filter(each -> focus.variables().contains(each.getId()))
            .toList());
    changed();
  }

  public void reveal(List<? extends Element> elements) {
    elements.stream()
        .filter(scene::shows)
        .map(scene::bounds)
        .reduce(Box::union)
        .ifPresent(viewport::reveal);
  }

  Selection selection() {
    return selection;
  }

  FocusCommands focusing() {
    return focusing;
  }

  DiagramCommands commands() {
    return commands;
  }

  InlineText inline() {
    return inline;
  }

  Tool tool() {
    return tool;
  }

  /** The last tool that draws links, which the Select tool's drags use too. */
  Tool linkTool() {
    return linkTool;
  }

  void choose(Tool chosen) {
    tool = chosen;
    linkTool = chosen.link == null ? linkTool : chosen;
    setGesture(
        chosen.link != null && gesture instanceof LinkGesture link ? link.with(chosen) : null);
  }

  /** Null if there is none. */
  Gesture gesture() {
    return gesture;
  }

  void setGesture(Gesture other) {
    gesture = other;
    hover = Hit.NOTHING;
    control.setToolTipText(null);
    changed();
  }

  void finishGesture() {
    Gesture ended = gesture;
    setGesture(null);
    ended.finish();
  }

  Hit hit(Point point) {
    return Hit.at(point, scene, selection, viewport.zoom());
  }

  Optional<Figure> variableAt(Point point) {
    return scene
        .figureAt(point, 0)
        .or(() -> scene.figureAt(point, Hit.ring(viewport.zoom())))
        .filter(figure -> figure.element() instanceof Variable);
  }

  void hover(Hit hit) {
    if (!hit.equals(hover)) {
      hover = hit;
      boolean silent = hit.element() == null || hit.element() instanceof Note;
      control.setToolTipText(
          silent ? null : Widgets.literal(String.join("\n", about(hit.element()))));
      changed();
    }
  }

  /** Calls the observer whenever anything that is shown may have changed. */
  void observe(Runnable observer) {
    observers.add(observer);
    observer.run();
  }

  void changed() {
    control.redraw();
    inline.place();
    observers.forEach(Runnable::run);
  }

  /** What the user can do next. */
  String hint() {
    if (inline.isOpen()) {
      return "Enter keeps the text and Esc drops it."
          + (inline.figure().orElseThrow().element() instanceof Note
              ? " Shift+Enter starts a new line."
              : "");
    }
    if (gesture != null) {
      return gesture.hint();
    }
    if (tool != Tool.SELECT) {
      return tool.hint + " Esc goes back to Select.";
    }
    if (hover.rim()) {
      return linkTool.label + ": " + linkTool.hint;
    }
    if (selection.only(Interaction.class).isPresent()) {
      return "F flips the signs and U marks the link as uncertain. Drag an end to reconnect it, or double-click it to flip it.";
    }
    if (selection.only(Variable.class).isPresent()) {
      return "Type to rename. Drag from the rim to link. Arrow keys move it.";
    }
    if (!focus.isEmpty()) {
      return "Esc clears what is lit or painted on the diagram.";
    }
    return scene.projection().isOverview()
        ? "An overview, spread out to be read. Right-click a variable to focus on it."
        : tool.hint;
  }

  private List<String> about(Element element) {
    List<String> sentences = ElementWords.about(element, ScenarioView.shown(document.network()));
    findings.stream()
        .filter(each -> each.element() == element)
        .map(Finding::message)
        .forEach(sentences::add);
    return sentences;
  }

  private void rebuild() {
    plain = Scene.of(document.network());
    scene = plain;
    gesture = null;
    findings =
        Validation.check(document.network()).stream()
            .filter(finding -> scene.shows(finding.element()))
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList();
    selection.set(
        selection.elements().stream()
            .filter(each -> scene.shows(each) || !(each instanceof Interaction))
            .toList());
    layOut();
    setGesture(null);
    focusing.modelChanged();
  }

  private void viewMoved() {
    if (viewport.isFitting() || viewport.zoom() >= Overview.LEAST_PLAIN_ZOOM) {
      layOut();
    } else {
      relayout.request();
    }
    changed();
  }

  /** A drag keeps the scene in which it began. */
  private void layOut() {
    Rectangle area = control.getClientArea();
    boolean small = viewport.zoom() < Overview.LEAST_PLAIN_ZOOM && !area.isEmpty();
    List<Object> wanted =
        small ? List.of(plain, viewport.zoom(), area, focus.marks()) : List.of(plain);
    if (gesture == null && !wanted.equals(laidOutFor)) {
      laidOutFor = wanted;
      scene =
          small
              ? Overview.of(plain, viewport.zoom(), (double) area.width / area.height, focus)
              : plain;
      viewport.setContent(
          plain.bounds(),
          scene.figures().stream().map(Figure::box).reduce(plain.bounds(), Box::union));
      control.redraw();
    }
  }

  private void paint(GC gc) {
    Set<Element> lifted = gesture == null ? Set.of() : gesture.lifted();
    backdrop.paint(gc, scene, focus, lifted);
    if (scene.figures().isEmpty() && !inline.isOpen()) {
      try (SwtSurface surface = new SwtSurface(gc, 1, Point.ORIGIN)) {
        Overlay.firstSteps(surface, control.getClientArea());
      }
    }
    try (SwtSurface surface = new SwtSurface(gc, viewport.zoom(), viewport.origin())) {
      if (hover.element() != null) {
        Overlay.hovered(surface, scene, hover, viewport.zoom());
      }
      SelectionPainter.paint(
          surface,
          scene,
          selection.elements().stream().filter(each -> !lifted.contains(each)).toList());
      DiagramPainter painter = new DiagramPainter(scene, focus);
      selection.all(Variable.class).stream()
          .filter(each -> scene.shows(each) && !lifted.contains(each))
          .forEach(each -> painter.badge(surface, scene.figure(each)));
      selection
          .only(Interaction.class)
          .filter(line -> !lifted.contains(line))
          .map(scene::wire)
          .ifPresent(wire -> Overlay.handles(surface, wire));
      findings.stream()
          .filter(each -> !lifted.contains(each.element()))
          .forEach(each -> Overlay.finding(surface, scene, each));
      inline
          .figure()
          .filter(each -> !scene.shows(each.element()))
          .ifPresent(each -> surface.shape(each.outline(), each.fill(), each.border()));
      if (gesture != null) {
        gesture.paint(surface);
      }
    }
  }
}
