package org.ecoloop.ui.editors;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.CommandStack;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.edit.Undoable;

/**
 * All that menus, forms and results know of a diagram editor. An editor part implements it or
 * adapts to it ({@code Adapters.adapt(part, ModelEditor.class)}). Call it on the UI thread.
 */
public interface ModelEditor {

  /** The live model. A reload replaces it, so do not keep it. */
  Network network();

  Path file();

  CommandStack commandStack();

  /** The selected variables, lines and notes, in the order in which they were selected. */
  List<Element> selection();

  /** Selects the elements and scrolls them into view. */
  void select(List<? extends Element> elements);

  /** Lights up part of the diagram and paints marks, until the next call. It edits nothing. */
  void highlight(Focus focus);

  /** Shows and edits a scenario, or the base model for null. */
  void show(Scenario scenario);

  /** Calls the listener on the UI thread after each edit, undo, reload or change of scenario. */
  void addChangeListener(Runnable listener);

  void removeChangeListener(Runnable listener);

  /** Tells whether a page holds typed text that {@link ModelPage#commit} would store. */
  default void setTyping(boolean typing) {}

  /** Stores what has been typed in the editor but not yet entered. Analyses and exports call it. */
  default void commit() {}

  /** What {@link #highlight} was last given. */
  default Focus focus() {
    return Focus.NONE;
  }

  /** Turns to the diagram, if the editor shows another page. */
  default void showDiagram() {}

  /** Runs edits as one undoable step, as {@link Undoable#run} does. */
  default void edit(String label, Runnable edits) {
    Undoable.run(commandStack(), network(), label, edits);
  }
}
