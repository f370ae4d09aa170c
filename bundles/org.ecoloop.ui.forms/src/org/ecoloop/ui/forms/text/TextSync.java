package org.ecoloop.ui.forms.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.ecoloop.formats.eco.ModelText;
import org.ecoloop.formats.eco.TextEdits;
import org.ecoloop.formats.eco.TextProblem;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.parts.PendingEdits;
import org.ecoloop.ui.storage.Wordings;
import org.ecoloop.ui.widgets.Debounce;
import org.ecoloop.ui.widgets.Messages;

/**
 * Keeps a text and a model in step. Typing goes into the model at each pause at which it has no
 * problems, and other edits come back as text. Neither overwrites the other: typed text stays while
 * it has problems, and waits for the user's choice if the model has changed meanwhile.
 */
final class TextSync {
  private static final int PAUSE_MILLIS = 600;

  /** Why text and model differ. */
  enum Obstacle {
    PROBLEMS,
    MODEL_CHANGED,
    /** The model has no text. */
    UNPRINTABLE
  }

  /** What the user should hear; the problems are those of the text as it is now. */
  record Status(Obstacle obstacle, String sentence, List<TextProblem> problems) {}

  /** The model as text, or else why it has none. */
  private record Print(String text, String refusal) {
    static Print of(Network network) {
      try {
        return new Print(ModelText.print(network), null);
      } catch (InputException e) {
        return new Print("", e.getMessage());
      }
    }
  }

  private final ModelEditor editor;
  private final CodeField field;
  private final StyledText text;
  private final Consumer<Optional<Status>> listener;
  private final Debounce pause;
  private Print model;
  private boolean stale;
  private long version;

  /** The text that the model last agreed with, and a digest of the model then. */
  private String agreed = "";

  private String origin = "";
  private Path keptFor;

  TextSync(ModelEditor editor, CodeField field, Consumer<Optional<Status>> listener) {
    this.editor = editor;
    this.field = field;
    this.listener = listener;
    text = field.control();
    pause = new Debounce(text, PAUSE_MILLIS, this::readLater);
    text.addListener(SWT.Modify, event -> typed());
    text.addListener(SWT.Paint, event -> printLater());
    text.addVerifyKeyListener(event -> catchUp());
    ModelEditors.follow(editor, text, this::changed);
  }

  /** Shows the model, or the text that was left unread when the page last closed. */
  void start() {
    Optional<KeptText> kept = KeptText.of(editor.file());
    model = Print.of(editor.network());
    showModel();
    kept.ifPresent(
        left -> {
          keptFor = editor.file();
          origin = left.origin();
          field.show(left.text());
          text.setEditable(true);
          commit();
        });
  }

  /** Whether there is typing that the model does not have. */
  boolean isAhead() {
    return !text.getText().equals(agreed);
  }

  /** Gives the model what has been typed, if it can take it. */
  void commit() {
    if (!text.isDisposed() && (isAhead() || keptFor != null)) {
      take(ParsedText.of(editor.file(), text.getText()));
    }
  }

  /** Keeps what has been typed for the next time that the page opens. */
  void keep() {
    if (!text.isDisposed() && isAhead()) {
      new KeptText(origin, text.getText()).keep(editor.file());
    }
  }

  /** Lets the typed text replace what has changed in the model since the typing began. */
  void overrule() {
    catchUp();
    origin = KeptText.digest(model.text());
    commit();
  }

  void discard() {
    catchUp();
    showModel();
  }

  /** Brings the text up to date at once. */
  void catchUp() {
    if (stale || model == null) {
      stale = false;
      version++;
      receive(Print.of(editor.network()));
    }
  }

  private void typed() {
    editor.setTyping(isAhead());
    pause.request();
  }

  private void changed() {
    stale = true;
    version++;
    text.redraw();
  }

  /** A page that is out of sight is never painted, and so costs an edit nothing. */
  private void printLater() {
    if (stale) {
      stale = false;
      model = null;
      long asked = version;
      Network copy = EcoreUtil.copy(editor.network());
      later(
          () -> Print.of(copy),
          print -> {
            if (asked == version) {
              receive(print);
            }
          });
    }
  }

  private void receive(Print print) {
    model = print;
    if (isAhead()) {
      pause.request();
    } else if (!KeptText.digest(print.text()).equals(origin) || print.refusal() != null) {
      showModel();
    }
  }

  private void readLater() {
    if (isAhead() || keptFor != null) {
      String typed = text.getText();
      Path file = editor.file();
      later(
          () -> ParsedText.of(file, typed),
          reading -> {
            if (typed.equals(text.getText())) {
              take(reading);
            }
          });
    }
  }

  private void take(ParsedText reading) {
    catchUp();
    List<TextProblem> problems = reading.parsed().problems();
    if (!isAhead()) {
      showModel();
    } else if (!problems.isEmpty()) {
      TextProblem first = problems.get(0);
      hold(
          new Status(
              Obstacle.PROBLEMS,
              "Line %s, column %s: %s".formatted(first.line(), first.column(), first.message()),
              problems));
    } else if (!KeptText.digest(model.text()).equals(origin)
        && !reading.printed().orElseThrow().equals(model.text())) {
      hold(
          new Status(
              Obstacle.MODEL_CHANGED,
              "The model has changed since you began this text, which would undo that change.",
              problems));
    } else {
      adopt(reading);
    }
  }

  private void adopt(ParsedText reading) {
    Network wanted = reading.parsed().network().orElseThrow();
    try {
      editor.edit("Edit Text", () -> TextEdits.adopt(editor.network(), wanted));
    } catch (InputException refusal) {
      hold(new Status(Obstacle.PROBLEMS, refusal.getMessage(), List.of()));
      return;
    }
    if (reading.printed().orElseThrow().equals(model.text())) {
      Wordings.setUnsaved(editor.network(), true);
    }
    model = new Print(reading.printed().orElseThrow(), null);
    Wordings.remember(editor.network(), model.text(), reading.text());
    showModel();
  }

  private void showModel() {
    origin = KeptText.digest(model.text());
    agreed = Wordings.of(editor.network(), model.text());
    field.show(agreed);
    text.setEditable(model.refusal() == null);
    release();
    PendingEdits.setUnread(editor, null);
    editor.setTyping(false);
    listener.accept(
        Optional.ofNullable(model.refusal())
            .map(why -> new Status(Obstacle.UNPRINTABLE, why, List.of())));
  }

  private void hold(Status status) {
    if (!editor.file().equals(keptFor)) {
      release();
    }
    keptFor = editor.file();
    new KeptText(origin, text.getText()).keep(keptFor);
    PendingEdits.setUnread(
        editor, "What you typed on the Text page is not in the model. " + status.sentence());
    editor.setTyping(false);
    listener.accept(Optional.of(status));
  }

  private void release() {
    if (keptFor != null) {
      KeptText.drop(keptFor);
      keptFor = null;
    }
  }

  private <T> void later(Supplier<T> work, Consumer<T> receiver) {
    CompletableFuture.supplyAsync(work)
        .whenCompleteAsync(
            (result, fault) -> {
              if (fault != null) {
                Messages.log("The Text page failed to follow the model", fault);
              } else if (!text.isDisposed()) {
                receiver.accept(result);
              }
            },
            text.getDisplay());
  }
}
