package org.ecoloop.ui.diagram.canvas;

import org.eclipse.swt.SWT;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;
import org.ecoloop.ui.diagram.parts.ElementWords;

/** Draws a new line from a variable, or from an agent to what it harvests. */
final class LinkGesture implements Gesture {
  private final DiagramCanvas canvas;
  private final Figure source;
  private final Tool tool;
  private Point point;
  private Figure target;

  LinkGesture(DiagramCanvas canvas, Figure source, Tool tool) {
    this.canvas = canvas;
    this.source = source;
    this.tool = tool;
    point = source.centre();
  }

  boolean hasTarget() {
    return target != null;
  }

  @Override
  public void moveTo(Point to, int modifiers) {
    point = to;
    target =
        canvas.variableAt(to).filter(figure -> figure.element() != source.element()).orElse(null);
  }

  @Override
  public void finish() {
    if (hasTarget() && source.element() instanceof Agent agent) {
      canvas.commands().setHarvests(agent, (Variable) target.element(), true);
    } else if (hasTarget()) {
      canvas.commands().link((Variable) source.element(), (Variable) target.element(), tool.link);
    }
  }

  @Override
  public String hint() {
    if (source.element() instanceof Agent) {
      return "End on a variable that this agent harvests.";
    }
    if (!hasTarget()) {
      return tool.label
          + ": end on another variable. Keys 1 to 6 choose the link, and Esc cancels.";
    }
    Variable from = (Variable) source.element();
    Variable to = (Variable) target.element();
    Sign back = tool.link.sourceSign();
    return ElementWords.effect(from, to, tool.link.targetSign())
        + (back == Sign.NONE ? "" : " " + ElementWords.effect(to, from, back));
  }

  @Override
  public void paint(Surface surface) {
    boolean signed = source.element() instanceof Variable;
    Overlay.draft(
        surface,
        source,
        target,
        point,
        signed ? tool.link.sourceSign() : Sign.NONE,
        signed ? tool.link.targetSign() : Sign.NONE);
  }

  /** The same drag with another kind of link. */
  LinkGesture with(Tool other) {
    LinkGesture next = new LinkGesture(canvas, source, other);
    next.moveTo(point, SWT.NONE);
    return next;
  }
}
