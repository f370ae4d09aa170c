package org.ecoloop.ui.forms.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ExtendedModifyEvent;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoloop.ui.editors.ModelEditor;

/**
 * Undo and Redo while the text has the focus. They first take back typing that the model does not
 * have, word by word, and then go on with the model's own steps.
 */
final class TypingHistory {
  /** Outranks the editor's own handlers. */
  private static final Expression IN_FOCUS =
      new Expression() {
        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
          return EvaluationResult.TRUE;
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
          info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
        }
      };

  /** What to put in place of the characters from {@code start} up to {@code end}. */
  private record Replacement(int start, int end, String text) {}

  private final ModelEditor editor;
  private final StyledText text;
  private final TextSync sync;
  private final Deque<Replacement> back = new ArrayDeque<>();
  private final Deque<Replacement> forward = new ArrayDeque<>();
  private final List<IHandlerActivation> active = new ArrayList<>();

  TypingHistory(ModelEditor editor, StyledText text, TextSync sync) {
    this.editor = editor;
    this.text = text;
    this.sync = sync;
    text.addExtendedModifyListener(this::typed);
    text.addListener(SWT.FocusIn, event -> serve());
    text.addListener(SWT.FocusOut, event -> retire());
    text.addListener(SWT.Dispose, event -> retire());
  }

  /** Call it when text and model agree, since the model's steps then cover all typing. */
  void clear() {
    back.clear();
    forward.clear();
  }

  private void typed(ExtendedModifyEvent event) {
    forward.clear();
    Replacement last = back.peek();
    boolean sameWord =
        last != null
            && last.end() == event.start
            && event.length == 1
            && event.replacedText.isEmpty()
            && Character.isLetterOrDigit(text.getTextRange(event.start, 1).charAt(0));
    back.push(
        sameWord
            ? new Replacement(back.pop().start(), event.start + 1, last.text())
            : new Replacement(event.start, event.start + event.length, event.replacedText));
  }

  private void step(boolean undo) {
    Deque<Replacement> from = undo ? back : forward;
    CommandStack stack = editor.commandStack();
    if (!from.isEmpty()) {
      Replacement step = from.pop();
      int end = step.start() + step.text().length();
      (undo ? forward : back)
          .push(
              new Replacement(
                  step.start(), end, text.getTextRange(step.start(), step.end() - step.start())));
      text.getContent().replaceTextRange(step.start(), step.end() - step.start(), step.text());
      text.setSelection(end);
      text.notifyListeners(SWT.Modify, null);
    } else if (!sync.isAhead() && (undo ? stack.canUndo() : stack.canRedo())) {
      Runnable move = undo ? stack::undo : stack::redo;
      move.run();
      sync.catchUp();
    }
  }

  private void serve() {
    retire();
    serve(IWorkbenchCommandConstants.EDIT_UNDO, true);
    serve(IWorkbenchCommandConstants.EDIT_REDO, false);
  }

  private void serve(String command, boolean undo) {
    AbstractHandler handler =
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            step(undo);
            return null;
          }
        };
    active.add(
        PlatformUI.getWorkbench()
            .getService(IHandlerService.class)
            .activateHandler(command, handler, IN_FOCUS));
  }

  private void retire() {
    active.forEach(each -> each.getHandlerService().deactivateHandler(each));
    active.clear();
  }
}
