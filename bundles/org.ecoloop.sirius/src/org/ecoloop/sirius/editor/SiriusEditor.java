package org.ecoloop.sirius.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.render.diagram.Overview;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.sirius.bridge.Features;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.SiriusDiagram;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.sirius.files.Reloads;
import org.ecoloop.sirius.files.Repairs;
import org.ecoloop.sirius.files.SavePrompts;
import org.ecoloop.sirius.files.SessionFiles;
import org.ecoloop.sirius.placement.Placement;
import org.ecoloop.ui.drawing.commands.FocusCommands;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.manual.Manual;

/** Sirius's diagram editor as the menus, forms and results of Ecoloop see it. */
public final class SiriusEditor implements ModelEditor, FocusCommands.Diagram {
  static final String ID = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";

  private static final String EDITOR =
      "org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor";
  private static final String KEY = SiriusEditor.class.getName();

  private final IEditorPart part;
  private final Session session;
  private final Viewer viewer;
  private final FocusCommands focusing = new FocusCommands(this);
  private final Resource model;
  private final Display display;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean changed = new AtomicBoolean();
  private ModelBar bar;
  private Network network;
  private Scene scene;
  private Focus focus = Focus.NONE;

  private SiriusEditor(IEditorPart part, Viewer viewer, Network network) {
    this.part = part;
    this.viewer = viewer;
    this.network = network;
    session = new Session(Sirius.call(part, "getSession"));
    model = network.eResource();
    display = viewer.control().getDisplay();
    EContentAdapter watcher =
        new EContentAdapter() {
          @Override
          public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (!change.isTouch() && isContent(change)) {
              announceChange();
            }
          }
        };
    model.eAdapters().add(watcher);
    viewer.control().addDisposeListener(event -> model.eAdapters().remove(watcher));
  }

  /** The one adapter of a part; empty unless the part is Sirius's and shows a signed digraph. */
  public static Optional<SiriusEditor> of(Object part) {
    if (!Sirius.type(EDITOR).isInstance(part)) {
      return Optional.empty();
    }
    Viewer viewer = new Viewer(Sirius.call(part, "getDiagramGraphicalViewer"));
    Control control = viewer.handle() == null ? null : viewer.control();
    if (control == null || control.isDisposed() || Display.getCurrent() == null) {
      return Optional.empty();
    }
    if (control.getData(KEY) == null) {
      SiriusDiagram.of((EObject) Sirius.call(part, "getRepresentation"))
          .map(SiriusDiagram::network)
          .filter(network -> network.eResource() != null)
          .map(network -> new SiriusEditor((IEditorPart) part, viewer, network))
          .ifPresent(
              editor -> {
                control.setData(KEY, editor);
                editor.furnish();
              });
    }
    return Optional.ofNullable((SiriusEditor) control.getData(KEY));
  }

  public static Object dialects() {
    return Sirius.instance("org.eclipse.sirius.ui.business.api.dialect.DialectUIManager");
  }

  public Session session() {
    return session;
  }

  IEditorPart part() {
    return part;
  }

  Viewer viewer() {
    return viewer;
  }

  FocusCommands focusing() {
    return focusing;
  }

  Scene scene() {
    if (scene == null) {
      scene = Scene.of(network());
    }
    return scene;
  }

  /** Those that no filter hides. */
  Set<EObject> visibleElements() {
    return diagram().stream()
        .flatMap(shown -> Stream.concat(shown.nodes().stream(), shown.edges().stream()))
        .filter(viewer::shows)
        .map(SiriusDiagram::shownBy)
        .collect(Collectors.toSet());
  }

  IWorkbenchPage page() {
    return part.getSite().getPage();
  }

  /** Catches up with what was done to the model while the diagram was closed, and shows it all. */
  void start() {
    SavePrompts.install();
    Reloads.govern(session);
    SessionFiles.noticeChanges(session);
    diagram().ifPresent(shown -> Placement.refresh(session, shown));
    SessionFiles.watch(session, viewer.control());
    fit();
  }

  /** Brings the whole diagram into view, once Sirius has drawn it. */
  void fit() {
    display.asyncExec(
        () -> {
          if (!viewer.control().isDisposed()) {
            Box all = Scene.of(network()).bounds();
            double zoom = viewer.fittingZoom(all);
            if (zoom >= Overview.LEAST_PLAIN_ZOOM) {
              viewer.show(all.centre(), Math.min(1, zoom));
            }
            bar.overview().show(zoom > 0 && zoom < Overview.LEAST_PLAIN_ZOOM);
          }
        });
  }

  /** Closes the diagram, asking to save it, and opens the model in the built-in editor. */
  void handOver() {
    Path file = file();
    UiThread.later(
        () -> {
          if (page().closeEditor(part, true)) {
            DefaultEditor.openBuiltIn(file);
          }
        });
  }

  /** While a reload is under way or has failed, the model as it last was. */
  @Override
  public Network network() {
    Sirius.list(model.getContents(), Network.class).forEach(loaded -> network = loaded);
    return network;
  }

  @Override
  public Path file() {
    return SessionFiles.path(model);
  }

  @Override
  public CommandStack commandStack() {
    return session.domain().getCommandStack();
  }

  @Override
  public List<Element> selection() {
    return viewer.selectedViews().stream()
        .map(SiriusDiagram::shownBy)
        .filter(shown -> shown instanceof Element && !(shown instanceof Scenario))
        .filter(shown -> shown.eContainer() != null)
        .map(Element.class::cast)
        .distinct()
        .toList();
  }

  @Override
  public void select(List<? extends Element> elements) {
    Set<Element> wanted = Set.copyOf(elements);
    List<EObject> shown =
        diagram().map(SiriusDiagram::elements).orElse(List.of()).stream()
            .filter(each -> Features.get(each, "target") instanceof Element e && wanted.contains(e))
            .toList();
    if (shown.isEmpty()) {
      viewer.selectBackground();
    } else {
      Sirius.call(dialects(), "selectAndReveal", part, shown);
    }
    viewer.announceSelection();
  }

  @Override
  public Focus focus() {
    return focus;
  }

  @Override
  public void highlight(Focus other) {
    focus = other;
    repaint();
  }

  @Override
  public void commit() {
    viewer.commitTyping();
  }

  @Override
  public void show(Scenario scenario) {
    if (network().getShownScenario() != scenario) {
      List<Element> selected = selection();
      session.redraw(
          () -> session.execute("Show Scenario", () -> network().setShownScenario(scenario)));
      keep(selected);
    }
  }

  @Override
  public void edit(String label, Runnable edits) {
    List<Element> selected = selection();
    Scenario shown = network().getShownScenario();
    session.edit(network(), label, edits);
    if (network().getShownScenario() != shown) {
      keep(selected);
    }
  }

  /** Replaces the model with work that a crash has left. */
  void restore(Network work) {
    edit("Restore My Changes", () -> Repairs.replaceContent(network(), work));
    keep(List.of());
  }

  /** Runs an edit, or says why it cannot be made. */
  void attempt(String label, Runnable edits) {
    try {
      edit(label, edits);
    } catch (InputException e) {
      UiThread.refuse(e.getMessage());
    }
  }

  /**
   * Sirius selects whatever appears, such as the caption of another scenario. This waits a second
   * turn for Sirius to announce that, or its toolbar would miss the way back.
   */
  private void keep(List<Element> selected) {
    Runnable restore =
        () -> {
          if (!viewer.control().isDisposed()) {
            select(selected);
          }
        };
    display.asyncExec(() -> display.asyncExec(restore));
  }

  @Override
  public void addChangeListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeChangeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private void furnish() {
    new ResultOverlay(this);
    Gestures.install(this);
    ImageExport.install(this);
    CommitBeforeSave.install(this);
    Manual.attach(viewer.control(), () -> "sirius.md");
    bar = new ModelBar(this);
  }

  private void repaint() {
    if (!viewer.control().isDisposed()) {
      bar.show(focus);
      viewer.control().redraw();
    }
  }

  Optional<SiriusDiagram> diagram() {
    return SiriusDiagram.of((EObject) Sirius.call(part, "getRepresentation"));
  }

  private static boolean isContent(Notification change) {
    return change.getNotifier() instanceof EObject
        || change.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS;
  }

  /** After a failed reload Sirius would go on with an empty model, and save it over the file. */
  private boolean closeIfUnreadable() {
    if (!model.getContents().isEmpty() || !session.isOpen()) {
      return false;
    }
    try {
      ModelFiles.load(file());
      return false;
    } catch (InputException e) {
      session.close();
      UiThread.refuse(e.getMessage() + " The diagram was closed.");
      return true;
    }
  }

  /** One call for all changes of a transaction, after it has ended. */
  private void announceChange() {
    if (!changed.getAndSet(true)) {
      display.asyncExec(
          () -> {
            changed.set(false);
            if (!viewer.control().isDisposed() && !closeIfUnreadable()) {
              scene = null;
              viewer.redrawSelectedLines();
              focusing.modelChanged();
              repaint();
              listeners.forEach(Runnable::run);
            }
          });
    }
  }
}
