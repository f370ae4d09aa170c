package org.ecoloop.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.model.Agent;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.Fragments;
import org.ecoloop.model.edit.HarvestEdits;
import org.ecoloop.model.edit.InteractionType;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.diagram.document.ModelDocument;
import org.ecoloop.ui.diagram.parts.Selection;
import org.ecoloop.ui.drawing.commands.BackgroundLayout;

/** What mouse, keys and menus do to the model: each command is one undoable step. */
final class DiagramCommands {
  private static final int PASTE_OFFSET = 30;

  private final DiagramCanvas canvas;
  private final ModelDocument document;
  private final Selection selection;
  private final Consumer<Runnable> attempt;
  private Kind kind = Kind.ECOLOGICAL;
  private Point menuPlace = Point.ORIGIN;

  DiagramCommands(DiagramCanvas canvas, ModelDocument document, Consumer<Runnable> attempt) {
    this.canvas = canvas;
    this.document = document;
    this.attempt = attempt;
    selection = canvas.selection();
  }

  /** Where the context menu was opened. */
  Point menuPlace() {
    return menuPlace;
  }

  void setMenuPlace(Point place) {
    menuPlace = place;
  }

  /** An empty spot near the middle of the view, for what is added without the mouse. */
  Point freePlace() {
    Point middle = canvas.viewport().visible().centre();
    for (int i = 0; ; i++) {
      Point way = Point.direction(i * Math.PI / 4).times(40 * Math.sqrt(i));
      Point place = middle.plus(1.5 * way.x(), way.y());
      Box room = Box.around(place, 200, 130);
      if (canvas.scene().figures().stream().noneMatch(figure -> figure.box().intersects(room))) {
        return place;
      }
    }
  }

  /** Applies the chosen tool to the selected variables or, if there are none, at a place. */
  void useTool(Point place) {
    Tool tool = canvas.tool();
    List<Variable> variables = selection.all(Variable.class);
    if (tool == Tool.SELF) {
      addSelfEffects();
    } else if (tool.link != null && variables.size() == 2) {
      link(variables.get(0), variables.get(1), tool.link);
    } else if (tool.link != null && variables.size() == 1) {
      canvas.setGesture(new LinkGesture(canvas, canvas.scene().figure(variables.get(0)), tool));
    } else if (tool.kind != null && !variables.isEmpty()) {
      setKind(tool.kind);
    } else if (tool.kind != null) {
      kind = tool.kind;
      canvas.choose(Tool.SELECT);
      addVariable(place);
    } else if (tool == Tool.NOTE) {
      canvas.choose(Tool.SELECT);
      addNote(place);
    }
  }

  /** Asks for a label in place, and then adds a variable of the kind that was last placed. */
  void addVariable(Point place) {
    Variable model = EcoloopFactory.eINSTANCE.createVariable();
    model.setKind(kind);
    model.setLabel(
        Names.unique(
            "Variable",
            " ",
            network().getVariables().stream().map(Names::of).collect(Collectors.toSet())));
    askFor(
        model,
        place,
        model.getLabel(),
        label ->
            create(
                "Add Variable",
                () ->
                    List.of(
                        Edits.addVariable(
                            network(), label, model.getKind(), model.getX(), model.getY()))));
  }

  void addNote(Point place) {
    Note model = EcoloopFactory.eINSTANCE.createNote();
    askFor(
        model,
        place,
        "",
        text ->
            create(
                "Add Note",
                () -> List.of(Edits.addNote(network(), text, model.getX(), model.getY()))));
  }

  void rename() {
    selection.only(Placed.class).ifPresent(element -> rename(element, null));
  }

  /** Edits a label or note in place, from typed text or, for null, from the present one. */
  void rename(Placed element, String typed) {
    boolean isNote = element instanceof Note;
    EAttribute attribute =
        isNote
            ? Literals.NOTE__TEXT
            : element instanceof Agent ? Literals.AGENT__NAME : Literals.VARIABLE__LABEL;
    String present = Objects.toString(element.eGet(attribute), "");
    canvas
        .inline()
        .open(
            canvas.scene().figure(element),
            typed == null ? present : typed,
            typed == null && !isNote,
            text -> {
              if (element.eContainer() != network() || text.equals(present)) {
                return;
              }
              if (isNote && text.isBlank()) {
                edit("Delete", () -> Edits.delete(network(), List.of(element)));
              } else {
                edit(isNote ? "Edit Note" : "Rename", () -> Edits.set(element, attribute, text));
              }
            });
  }

  void link(Variable source, Variable target, InteractionType type) {
    create("Add Link", () -> List.of(LinkEdits.link(source, target, type)));
  }

  void setHarvests(Agent agent, Variable variable, boolean harvests) {
    edit("Change Harvest", () -> HarvestEdits.setHarvests(agent, variable, harvests));
  }

  void addSelfEffects() {
    create(
        "Add Self-Effect",
        () ->
            selection.all(Variable.class).stream()
                .map(each -> LinkEdits.link(each, each, InteractionType.NEGATIVE))
                .toList());
  }

  void reconnect(Interaction line, End end, Variable variable) {
    create("Reconnect", () -> List.of(LinkEdits.reconnect(line, end, variable)));
  }

  void move(Point offset) {
    if (offset.length() > 0) {
      each(
          "Move",
          Placed.class,
          element ->
              Edits.move(
                  element, element.getX() + (int) offset.x(), element.getY() + (int) offset.y()));
    }
  }

  private void setKind(Kind chosen) {
    each(
        "Change Kind",
        Variable.class,
        variable -> Edits.set(variable, Literals.VARIABLE__KIND, chosen));
  }

  void flip() {
    each("Flip Signs", Interaction.class, LinkEdits::flip);
  }

  void flip(Interaction line, End end) {
    edit("Flip Sign", () -> LinkEdits.flip(line, end));
  }

  boolean isUncertain() {
    return selection.all(Interaction.class).stream().allMatch(view()::isUncertain);
  }

  void toggleUncertain() {
    boolean uncertain = !isUncertain();
    each(
        "Change Certainty",
        Interaction.class,
        line -> Edits.set(line, Literals.INTERACTION__UNCERTAIN, uncertain));
  }

  void delete() {
    edit("Delete", () -> Edits.delete(network(), selection.elements()));
  }

  void selectAll() {
    selection.set(
        Stream.<Element>concat(
                canvas.scene().figures().stream().map(Figure::element),
                canvas.scene().wires().stream().map(Wire::line))
            .toList());
  }

  void copy() {
    ModelClipboard.put(Fragments.copy(network(), selection.elements()));
  }

  /** Agents stay, as the clipboard cannot hold their equations. */
  void cut() {
    copy();
    edit(
        "Cut",
        () ->
            Edits.delete(
                network(),
                selection.elements().stream().filter(each -> !(each instanceof Agent)).toList()));
  }

  /** Pastes beside the originals if they are in view, and otherwise in the middle of the view. */
  void paste() {
    create(
        "Paste",
        () -> {
          Network fragment = ModelClipboard.get();
          List<Box> boxes =
              Scene.placed(fragment).stream().map(each -> Figure.of(each).box()).toList();
          Box all = boxes.stream().reduce(Box::union).orElseThrow();
          Box seen = canvas.viewport().visible();
          Point offset = seen.intersects(all) ? Point.ORIGIN : seen.centre().minus(all.centre());
          while (covers(boxes.get(0), offset)) {
            offset = offset.plus(PASTE_OFFSET, 2 * PASTE_OFFSET);
          }
          return Fragments.paste(network(), fragment, (int) offset.x(), (int) offset.y());
        });
    canvas.reveal(selection.elements());
  }

  void arrange() {
    canvas.inline().commit();
    Network live = network();
    Runnable moves = BackgroundLayout.of(live);
    if (!canvas.control().isDisposed() && live == network()) {
      edit("Automatic Layout", moves);
      canvas.viewport().fit();
    }
  }

  ScenarioView view() {
    return ScenarioView.shown(network());
  }

  private boolean covers(Box box, Point offset) {
    Box moved = Box.around(box.centre().plus(offset), box.width(), box.height());
    return canvas.scene().figures().stream().anyMatch(figure -> figure.box().intersects(moved));
  }

  private void askFor(Placed model, Point place, String text, Consumer<String> add) {
    Point position = canvas.scene().projection().toModel(place);
    Edits.move(model, (int) Math.round(position.x()), (int) Math.round(position.y()));
    selection.set(List.of());
    canvas
        .inline()
        .open(
            Figure.of(model).movedBy(place.minus(position)),
            text,
            true,
            typed -> {
              if (!typed.isBlank()) {
                add.accept(typed);
              }
            });
  }

  /** Runs an edit and selects what it made. */
  private void create(String label, Supplier<List<? extends Element>> edits) {
    List<Element> made = new ArrayList<>();
    edit(label, () -> made.addAll(edits.get()));
    if (!made.isEmpty()) {
      selection.set(made);
    }
  }

  private <T> void each(String label, Class<T> type, Consumer<T> change) {
    List<T> chosen = selection.all(type);
    edit(label, () -> chosen.forEach(change));
  }

  void edit(String label, Runnable edits) {
    attempt.accept(() -> document.edit(label, edits));
  }

  private Network network() {
    return document.network();
  }
}
