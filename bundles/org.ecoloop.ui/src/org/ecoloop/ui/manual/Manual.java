package org.ecoloop.ui.manual;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.analysis.Analyses;

/**
 * Opens the manual at the page for what the user is doing. A page is named as in "forms.md#charts".
 */
public final class Manual {
  /** The page for all that has none of its own. */
  public static final String START = "workbench.md";

  private static final String KEY = "org.ecoloop.ui.manual";

  private Manual() {}

  /** Names the page for a control and all within it. */
  public static void attach(Control control, Supplier<String> page) {
    control.setData(KEY, page);
    // Where F1 is not bound to our command, it arrives as this event.
    control.addListener(SWT.Help, event -> open(page.get()));
  }

  /**
   * The page that an analysis names, at any heading that starts with its command; or else the one
   * on running analyses.
   */
  public static String pageOf(String command) {
    return Analyses.manual(command)
        .map(page -> page.contains("#") ? page : page + "#" + command)
        .orElse(START + "#analyses");
  }

  /** The page for a control, which may be null. */
  static String pageAt(Control control) {
    for (Control each = control; each != null; each = each.getParent()) {
      if (each.getData(KEY) instanceof Supplier<?> page) {
        return page.get().toString();
      }
    }
    return START;
  }

  static void open(String page) {
    ManualWindow.over(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell())
        .show(page);
  }
}
