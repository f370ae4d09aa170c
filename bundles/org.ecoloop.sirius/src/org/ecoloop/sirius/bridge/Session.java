package org.ecoloop.sirius.bridge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.ecoloop.model.Network;
import org.ecoloop.model.edit.Undoable;

/** A Sirius session: one representations file with its models, diagrams and undo history. */
public record Session(Object handle) {
  private static final String UI = "org.eclipse.sirius.ui.business.api.session.";

  public static Object manager() {
    return Sirius.instance("org.eclipse.sirius.business.api.session.SessionManager");
  }

  public static List<Session> all() {
    return Sirius.list(Sirius.call(manager(), "getSessions"), Object.class).stream()
        .map(Session::new)
        .toList();
  }

  public EditingDomain domain() {
    return (EditingDomain) Sirius.call(handle, "getTransactionalEditingDomain");
  }

  public boolean isOpen() {
    return (Boolean) Sirius.call(handle, "isOpen");
  }

  public boolean isDirty() {
    return ((Enum<?>) Sirius.call(handle, "getStatus")).name().equals("DIRTY");
  }

  public void save() {
    Sirius.call(handle, "save", new NullProgressMonitor());
  }

  /** Closes the session and its editors without saving. */
  public void close() {
    Sirius.call(handle, "close", new NullProgressMonitor());
  }

  /** While no editor is open Sirius saves in the background, even in the middle of a command. */
  public void withoutAutomaticSave(Runnable work) {
    Object editing =
        Sirius.call(Sirius.instance(UI + "SessionUIManager"), "getOrCreateUISession", handle);
    String events = UI + "EditingSessionEvent";
    Sirius.call(
        editing,
        "notify",
        Sirius.constant(events, "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"));
    try {
      work.run();
    } finally {
      Sirius.call(
          editing, "notify", Sirius.constant(events, "REPRESENTATION_CREATED_BEFORE_OPENING"));
    }
  }

  public boolean hasEditors() {
    Object editing = Sirius.call(Sirius.instance(UI + "SessionUIManager"), "getUISession", handle);
    return editing != null
        && !Sirius.list(Sirius.call(editing, "getEditors"), Object.class).isEmpty();
  }

  public List<Resource> models() {
    return Sirius.list(Sirius.call(handle, "getSemanticResources"), Resource.class);
  }

  public List<Network> networks() {
    return models().stream()
        .flatMap(model -> Sirius.list(model.getContents(), Network.class).stream())
        .toList();
  }

  /** The signed digraphs that are loaded, whether or not an editor shows them. */
  public List<SiriusDiagram> diagrams() {
    Object loaded = Sirius.call(dialects(), "getAllLoadedRepresentations", handle);
    return Sirius.list(loaded, EObject.class).stream()
        .map(SiriusDiagram::of)
        .flatMap(Optional::stream)
        .toList();
  }

  public static Object dialects() {
    return Sirius.instance("org.eclipse.sirius.business.api.dialect.DialectManager");
  }

  /** A command that records whatever the work changes, for undo. */
  public Command command(String label, Runnable work) {
    Object command =
        Sirius.create("org.eclipse.sirius.tools.api.command.SiriusCommand", domain(), label);
    Object task =
        Sirius.implement(
            Sirius.type("org.eclipse.sirius.business.api.helper.task.ICommandTask"),
            Map.of(
                "getLabel", any -> label,
                "getChildrenTasks", any -> List.of(),
                "executeMyselfChildrenTasks", any -> false,
                "canExecute", any -> true,
                "execute",
                    any -> {
                      work.run();
                      return null;
                    }));
    Sirius.call(Sirius.call(command, "getTasks"), "add", task);
    return (Command) command;
  }

  public void execute(String label, Runnable work) {
    domain().getCommandStack().execute(command(label, work));
  }

  /** Runs edits in a transaction, under the terms of {@link Undoable#run}. */
  public void edit(Network network, String label, Runnable edits) {
    RuntimeException[] failure = {null};
    execute(
        label,
        () -> {
          CommandStack trial = new BasicCommandStack();
          try {
            Undoable.run(trial, network, label, edits);
          } catch (RuntimeException e) {
            failure[0] = e;
          }
          if (!trial.canUndo()) {
            throw new OperationCanceledException();
          }
        });
    if (failure[0] != null) {
      throw failure[0];
    }
  }

  /**
   * Runs work that changes the diagrams but no model file. A session that had nothing to save or to
   * undo is left so, since looking at a model is no edit.
   */
  public void redraw(Runnable work) {
    CommandStack stack = domain().getCommandStack();
    boolean wasSaved = !isDirty();
    boolean wasFresh = !stack.canUndo() && !stack.canRedo();
    work.run();
    if (wasSaved && isDirty()) {
      models().forEach(model -> model.setModified(false));
      save();
    }
    if (wasFresh) {
      stack.flush();
    }
  }
}
