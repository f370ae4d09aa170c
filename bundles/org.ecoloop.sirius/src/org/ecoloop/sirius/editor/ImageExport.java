package org.ecoloop.sirius.editor;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.ecoloop.render.export.DiagramExport;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.ui.drawing.commands.PictureExport;
import org.ecoloop.ui.parts.PendingEdits;

/**
 * Takes the place of Sirius's own export, which shows no result and no legend, and writes beside
 * the representations file even where that lies in a hidden folder.
 */
final class ImageExport {
  private static final String SIRIUS_ITEM = "newCopyToImageAction";

  private ImageExport() {}

  /** Sirius builds its menu at each click, and fills its toolbar as the selection changes. */
  static void install(SiriusEditor editor) {
    if (Sirius.call(editor.viewer().handle(), "getContextMenu") instanceof IMenuManager menu) {
      menu.addMenuListener(shown -> shown.remove(SIRIUS_ITEM));
    }
    if (Sirius.call(editor.part(), "getTabBarManager") instanceof IContributionManager bar) {
      Runnable prune =
          () -> {
            if (!editor.viewer().control().isDisposed() && bar.remove(SIRIUS_ITEM) != null) {
              bar.update(true);
            }
          };
      UiThread.later(prune);
      editor.viewer().selections().addSelectionChangedListener(event -> UiThread.later(prune));
    }
  }

  static List<IContributionItem> items(SiriusEditor editor) {
    return PictureExport.items(
        editor.viewer().control().getShell(),
        editor::file,
        () -> {
          PendingEdits.commit(editor);
          return DiagramExport.picture(editor.network(), editor.focus());
        });
  }
}
