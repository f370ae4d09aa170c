package org.ecoloop.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.diagram.parts.Selection;

/** Turns keys into commands. Those of the Edit menu come through {@link EditActions}. */
final class Keyboard {
  private static final int STEP = 10;
  private static final double PAN_PIXELS = 60;
  private static final Map<Integer, Point> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new Point(-1, 0),
          SWT.ARROW_RIGHT,
          new Point(1, 0),
          SWT.ARROW_UP,
          new Point(0, -1),
          SWT.ARROW_DOWN,
          new Point(0, 1));

  private final DiagramCanvas canvas;
  private final Selection selection;
  private final DiagramCommands commands;
  private final Pointer pointer;

  Keyboard(DiagramCanvas canvas, Pointer pointer) {
    this.canvas = canvas;
    this.pointer = pointer;
    selection = canvas.selection();
    commands = canvas.commands();
    canvas.control().addListener(SWT.KeyDown, this::pressed);
    canvas
        .control()
        .addListener(
            SWT.KeyUp,
            event -> {
              if (event.keyCode == SWT.SPACE) {
                pointer.setPanKey(false);
              }
            });
    // Ctrl+Tab leaves the canvas; Tab alone walks through the diagram.
    canvas
        .control()
        .addListener(
            SWT.Traverse,
            event ->
                event.doit =
                    (event.stateMask & (SWT.CTRL | SWT.ALT)) != 0
                        && !ARROWS.containsKey(event.keyCode));
  }

  private void pressed(Event event) {
    if (canvas.inline().isOpen()) {
      return;
    }
    if (event.keyCode == 'f' && event.stateMask == SWT.MOD1) {
      canvas.focusing().find(canvas.control().getShell());
      return;
    }
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    boolean command = (event.stateMask & SWT.MOD1) != 0;
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ESC -> escape();
      case SWT.SPACE -> pointer.setPanKey(true);
      case SWT.TAB -> walk(shift ? -1 : 1);
      case SWT.CR, SWT.KEYPAD_CR -> enter();
      case SWT.F2 -> commands.rename();
      case SWT.DEL, SWT.BS -> commands.delete();
      case SWT.INSERT -> commands.addVariable(commands.freePlace());
      case SWT.HOME -> canvas.viewport().fit();
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT, SWT.ARROW_UP, SWT.ARROW_DOWN ->
          arrow(ARROWS.get(event.keyCode), command, shift);
      default -> event.doit = !typed(event.character, command && (event.stateMask & SWT.ALT) == 0);
    }
  }

  /** Whether the character meant anything. */
  private boolean typed(char character, boolean command) {
    Optional<Placed> named = selection.only(Placed.class);
    Optional<Tool> tool = Tool.forKey(character);
    if (character == '+' || character == '=' || character == '-') {
      canvas
          .viewport()
          .zoomBy(character == '-' ? 1 / DiagramPage.ZOOM_STEP : DiagramPage.ZOOM_STEP);
    } else if (command) {
      return false;
    } else if (Character.isLetter(character) && named.isPresent() && canvas.gesture() == null) {
      // A stray key must not wipe out the text of a note.
      commands.rename(
          named.get(),
          (named.get() instanceof Note note ? Objects.toString(note.getText(), "") : "")
              + character);
    } else if (tool.isPresent()) {
      canvas.choose(tool.get());
    } else {
      switch (Character.toUpperCase(character)) {
        case 'F' -> commands.flip();
        case 'U' -> commands.toggleUncertain();
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  /** Each press gives up one thing: the gesture, the tool, the shown result, the selection. */
  private void escape() {
    if (canvas.gesture() != null) {
      canvas.setGesture(null);
    } else if (canvas.tool() != Tool.SELECT) {
      canvas.choose(Tool.SELECT);
    } else if (!canvas.focus().isEmpty()) {
      canvas.highlight(Focus.NONE);
    } else {
      selection.set(List.of());
    }
  }

  private void enter() {
    if (canvas.gesture() != null) {
      canvas.finishGesture();
    } else if (canvas.tool() == Tool.SELECT) {
      commands.rename();
    } else {
      commands.useTool(commands.freePlace());
    }
  }

  private void arrow(Point direction, boolean command, boolean shift) {
    if (command || canvas.gesture() instanceof LinkGesture) {
      neighbour(direction).ifPresent(next -> go(next, shift));
    } else if (selection.all(Placed.class).isEmpty()) {
      canvas.viewport().panBy(direction.x() * PAN_PIXELS, direction.y() * PAN_PIXELS);
    } else {
      commands.move(direction.times(shift ? 1 : STEP));
      canvas.reveal(selection.all(Placed.class));
    }
  }

  /** The nearest figure in a direction from the last selected element. */
  private Optional<Placed> neighbour(Point direction) {
    Point from =
        current()
            .map(each -> canvas.scene().bounds(each).centre())
            .orElse(canvas.viewport().visible().centre());
    return canvas.scene().figures().stream()
        .filter(figure -> figure.centre().minus(from).dot(direction) > 0)
        .min(
            Comparator.comparingDouble(
                figure ->
                    figure.centre().distance(from)
                        + 2 * Math.abs(figure.centre().minus(from).dot(direction.normal()))))
        .map(Figure::element);
  }

  /** Steps through the figures, each followed by the lines that start at it. */
  private void walk(int step) {
    Map<Placed, List<Interaction>> lines =
        canvas.scene().wires().stream()
            .map(Wire::line)
            .collect(Collectors.groupingBy(Interaction::getSource));
    List<Element> order = new ArrayList<>();
    for (Figure figure : canvas.scene().figures()) {
      order.add(figure.element());
      if (canvas.tool() == Tool.SELECT) {
        order.addAll(lines.getOrDefault(figure.element(), List.of()));
      }
    }
    if (!order.isEmpty()) {
      int index = current().map(order::indexOf).orElse(step > 0 ? -1 : 0);
      go(order.get(Math.floorMod(index + step, order.size())), false);
    }
  }

  private Optional<Element> current() {
    return selection.elements().stream()
        .filter(canvas.scene()::shows)
        .reduce((earlier, later) -> later);
  }

  private void go(Element element, boolean extend) {
    List<Element> chosen = new ArrayList<>(extend ? selection.elements() : List.of());
    chosen.remove(element);
    chosen.add(element);
    selection.set(chosen);
    canvas.reveal(List.of(element));
    if (canvas.gesture() instanceof LinkGesture link) {
      link.moveTo(canvas.scene().bounds(element).centre(), SWT.NONE);
      canvas.changed();
    }
  }
}
