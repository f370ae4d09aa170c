package org.ecoloop.ui.manual;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Display;

/**
 * The command that opens the manual: at the page that it is given, or else at that of the focus.
 */
public final class ManualHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    String page = event.getParameter("page");
    Manual.open(page == null ? Manual.pageAt(Display.getCurrent().getFocusControl()) : page);
    return null;
  }
}
