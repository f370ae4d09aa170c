package org.ecoloop.ui.diagram.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.diagram.document.Notice.Choice;
import org.ecoloop.ui.editors.ModelLocations;

/** Keeps a draft of a document while it is dirty, and offers back what a crash has left. */
public final class Recovery {
  private static final int DELAY_MILLISECONDS = 1000;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.UK);

  /**
   * The model of an editor.
   *
   * @param restore replaces it with recovered work, which is then unsaved
   */
  public record Edited(
      Supplier<Path> file,
      Supplier<Network> network,
      BooleanSupplier dirty,
      Consumer<Network> restore) {}

  private final Edited edited;
  private final Composite parent;
  private final Notice notice;
  private final Draft draft = Draft.claim();
  private CompletableFuture<Void> writes = CompletableFuture.completedFuture(null);
  private boolean due;

  /** Adds its notice to a parent with a grid layout, and ends when that is disposed. */
  public Recovery(Composite parent, Edited edited) {
    this.edited = edited;
    this.parent = parent;
    notice = new Notice(parent);
    parent.addListener(SWT.Dispose, event -> inTurn(draft::release).join());
    offer();
  }

  /** The same for a document of the built-in editor, which it follows by itself. */
  public Recovery(Composite parent, ModelDocument document) {
    this(
        parent,
        new Edited(document::file, document::network, document::isDirty, document::restore));
    document.addListener(this::changed);
  }

  /** Call it after each edit and each save. */
  public void changed() {
    if (parent.isDisposed() || !edited.dirty().getAsBoolean()) {
      inTurn(draft::delete);
    } else if (!due) {
      due = true;
      parent.getDisplay().timerExec(DELAY_MILLISECONDS, this::keep);
    }
  }

  private void keep() {
    due = false;
    if (!parent.isDisposed() && edited.dirty().getAsBoolean()) {
      Path file = edited.file().get();
      Network copy = EcoreUtil.copy(edited.network().get());
      inTurn(() -> draft.write(file, ModelFiles.toBytes(copy)));
    }
  }

  /** Runs disk work off the UI thread, in the order of the calls. */
  private CompletableFuture<Void> inTurn(Runnable work) {
    writes =
        writes
            .thenRunAsync(work)
            .exceptionally(
                failure -> {
                  ILog.get().warn("Cannot keep a copy of unsaved work", failure);
                  return null;
                });
    return writes;
  }

  private void offer() {
    notice.hide();
    Draft.leftovers().stream()
        .filter(work -> ModelLocations.isSame(work.file(), edited.file().get()))
        .findFirst()
        .ifPresent(this::offer);
  }

  private void offer(Draft.Work work) {
    if (Arrays.equals(work.model(), ModelFiles.toBytes(edited.network().get()))) {
      discard(work);
      return;
    }
    boolean newer = work.file().toFile().lastModified() > work.time().toEpochMilli();
    notice.show(
        "Ecoloop stopped before your changes of %s were saved.%s"
            .formatted(
                TIME.format(work.time().atZone(ZoneId.systemDefault())),
                newer ? " The file has changed since." : ""),
        new Choice("Restore My Changes", () -> restore(work)),
        new Choice("Discard Them", () -> discard(work)));
  }

  private void restore(Draft.Work work) {
    if (edited.dirty().getAsBoolean()
        && !MessageDialog.openConfirm(
            parent.getShell(),
            "Restore My Changes",
            "This replaces what you have changed since you opened the file.")) {
      return;
    }
    try {
      edited.restore().accept(ModelFiles.parse(work.draft().store().toString(), work.model()));
      keep();
      writes.join();
      discard(work);
    } catch (InputException e) {
      notice.show(e.getMessage(), new Choice("Discard", () -> discard(work)));
    }
  }

  private void discard(Draft.Work work) {
    work.draft().delete();
    if (Files.exists(work.draft().store())) {
      notice.hide();
    } else {
      offer();
    }
  }
}
