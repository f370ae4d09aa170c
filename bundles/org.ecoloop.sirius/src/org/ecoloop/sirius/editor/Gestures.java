package org.ecoloop.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.UiThread;

/** Mends how Sirius's canvas answers the mouse and the keys. */
final class Gestures {
  private static final String CONTEXT = "org.ecoloop.sirius.context";
  private static final int RIGHT_BUTTON = 3;
  private static final double REACH = 8;

  private final SiriusEditor editor;
  private final Viewer viewer;
  private List<Sign> signsAtPress = List.of();

  private Gestures(SiriusEditor editor) {
    this.editor = editor;
    viewer = editor.viewer();
  }

  /** These listeners come after GEF's own. */
  static void install(SiriusEditor editor) {
    Gestures gestures = new Gestures(editor);
    Control control = editor.viewer().control();
    // GMF announces a selection only once the event queue is empty. On a busy machine a key that
    // follows a click, such as Delete, would act on what was selected before.
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp, SWT.KeyDown}) {
      control.addListener(type, event -> editor.viewer().announceSelection());
    }
    control.addListener(SWT.MouseDown, event -> gestures.signsAtPress = gestures.signs());
    control.addListener(SWT.MouseDoubleClick, gestures::doubleClicked);
    control.addListener(SWT.KeyDown, gestures::pressed);
    gestures.bindFind(editor.part().getSite());
    // GTK closes Sirius's context menu at once if the button is up before the menu is built.
    if (SWT.getPlatform().equals("gtk")) {
      control.addListener(SWT.MenuDetect, event -> event.doit &= event.detail != SWT.MENU_MOUSE);
      control.addListener(
          SWT.MouseUp,
          event -> {
            if (event.button == RIGHT_BUTTON && control.getMenu() != null) {
              control.getMenu().setVisible(true);
            }
          });
    }
  }

  private void bindFind(IWorkbenchPartSite site) {
    site.getService(IContextService.class).activateContext(CONTEXT);
    site.getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                editor.focusing().find(site.getShell());
                return null;
              }
            });
  }

  private void pressed(Event key) {
    if (key.keyCode == SWT.ESC) {
      editor.highlight(Focus.NONE);
    }
  }

  /** The handle of a bend, which lies at a line's middle, keeps the click from Sirius's tool. */
  private void doubleClicked(Event event) {
    Optional<Interaction> line = line();
    if (event.button == 1
        && line.isPresent()
        && signs().equals(signsAtPress)
        && isOnLine(new Point(event.x, event.y))) {
      UiThread.later(() -> editor.attempt("Flip Signs", () -> LinkEdits.flip(line.get())));
    }
  }

  private boolean isOnLine(Point point) {
    EObject view = viewer.selectedViews().get(0);
    List<Point> points =
        viewer.points(Features.get(view, "bendpoints") == null ? view.eContainer() : view);
    return IntStream.range(1, points.size())
        .anyMatch(i -> Curve.bent(points.get(i - 1), points.get(i), 0).distance(point) <= REACH);
  }

  private List<Sign> signs() {
    ScenarioView view = ScenarioView.shown(editor.network());
    return line()
        .map(line -> List.of(view.sign(line, End.SOURCE), view.sign(line, End.TARGET)))
        .orElse(List.of());
  }

  private Optional<Interaction> line() {
    List<Element> selection = editor.selection();
    return selection.size() == 1 && selection.get(0) instanceof Interaction line
        ? Optional.of(line)
        : Optional.empty();
  }
}
