package org.ecoloop.ui.startup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.parts.PartEvents;
import org.ecoloop.ui.parts.PendingEdits;
import org.ecoloop.ui.problems.ProblemMarkers;
import org.ecoloop.ui.widgets.Debounce;

/** Waits for model editors to open, and does nothing in a workbench that never sees one. */
public final class EditorWatch implements IStartup {
  private final Map<IEditorPart, ProblemMarkers> marked = new HashMap<>();
  private boolean warmed;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              workbench.addWindowListener(new NewWindows());
              workbench.addWorkbenchListener(new Quitting());
              Arrays.stream(workbench.getWorkbenchWindows()).forEach(this::watch);
            });
  }

  private void watch(IWorkbenchWindow window) {
    Debounce soon = new Debounce(window.getShell(), 0, this::survey);
    window.getPartService().addPartListener(new PartEvents(soon::request));
    window.getSelectionService().addSelectionListener((part, selection) -> revealMarker(selection));
    survey();
  }

  private void survey() {
    List<IEditorPart> open = ModelEditors.parts();
    for (IEditorPart part : List.copyOf(marked.keySet())) {
      if (open.contains(part)) {
        marked.get(part).followFile();
      } else {
        marked.remove(part).dispose();
      }
    }
    open.forEach(
        part ->
            marked.computeIfAbsent(
                part, key -> new ProblemMarkers(part, ModelEditors.of(part).orElseThrow())));
    if (!open.isEmpty() && !warmed) {
      warmed = true;
      WarmUp.start();
    }
  }

  /** An editor that only adapts to a model editor is never asked to go to a marker. */
  private void revealMarker(ISelection selection) {
    if (!marked.isEmpty() && selection instanceof IStructuredSelection items && items.size() == 1) {
      IMarker marker = Adapters.adapt(items.getFirstElement(), IMarker.class);
      if (marker != null && marker.getAttribute(ProblemMarkers.ELEMENT_ID, null) != null) {
        ModelLocations.path(marker.getResource())
            .flatMap(ModelEditors::find)
            .ifPresent(editor -> ProblemMarkers.reveal(editor, marker));
      }
    }
  }

  private final class NewWindows implements IWindowListener {
    @Override
    public void windowOpened(IWorkbenchWindow window) {
      watch(window);
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
      survey();
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
      // Its parts tell of any change.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
      // As above.
    }
  }

  /** It hears of the end before the workbench asks which editors are dirty. */
  private static final class Quitting implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      ModelEditors.parts().forEach(part -> ModelEditors.of(part).ifPresent(PendingEdits::commit));
      return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
      // Nothing is typed by then.
    }
  }
}
