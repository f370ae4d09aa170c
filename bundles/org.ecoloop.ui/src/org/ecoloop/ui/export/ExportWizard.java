package org.ecoloop.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.Exporters;
import org.ecoloop.formats.Format;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.render.drawing.Picture;
import org.ecoloop.render.export.DiagramExport;
import org.ecoloop.render.files.PictureFormat;
import org.ecoloop.render.layout.AutoLayout;
import org.ecoloop.ui.analyses.Subject;
import org.ecoloop.ui.drawing.commands.PictureExport;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ScenarioMenu;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.widgets.Widgets;

/** Writes the model in another format, and says beforehand what that format cannot carry. */
public final class ExportWizard extends SubjectWizard {
  private final List<Format> formats =
      Exporters.formats().stream()
          .filter(each -> !each.extensions().contains(ModelFiles.EXTENSION))
          .toList();
  private Snapshot model;
  private Focus shown;
  private Format format;
  private Combo scenario;
  private Text notices;

  public ExportWizard() {
    super(
        "Export the Model",
        "For another tool, a spreadsheet or a paper. The model itself is not changed.");
  }

  @Override
  String createRows(Composite grid, Subject subject) {
    model = subject.snapshot();
    shown = ModelEditors.find(subject.file()).map(ModelEditor::focus).orElse(Focus.NONE);
    format =
        formats.stream()
            .findFirst()
            .orElseThrow(() -> new InputException("No format is installed."));
    Widgets.label(grid, "Format");
    Combo list =
        Widgets.choice(
            grid,
            formats.stream().map(each -> each.label() + "  (." + extension(each) + ")").toList());
    list.select(0);
    list.addListener(SWT.Selection, event -> choose(formats.get(list.getSelectionIndex())));
    Widgets.label(grid, "Scenario");
    List<String> names = model.availableScenarios();
    scenario =
        Widgets.choice(grid, Stream.concat(Stream.of(ScenarioMenu.BASE), names.stream()).toList());
    scenario.select(model.scenarios().stream().findFirst().map(names::indexOf).orElse(-1) + 1);
    scenario.setEnabled(!names.isEmpty());
    scenario.addListener(SWT.Selection, event -> tellLosses());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(Widgets.label(grid, "Left out"));
    notices = new Text(grid, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(460, 7 * notices.getLineHeight())
        .applyTo(notices);
    tellLosses();
    // The plain name is often that of the file which the model was imported from.
    return Folders.stem(subject.file()) + "-export." + extension(format);
  }

  @Override
  Optional<byte[]> content() {
    Exported exported = export();
    exported.companionsOf(output().file()).forEach(Folders::export);
    return Optional.of(exported.content());
  }

  private void choose(Format other) {
    output().swapExtension(extension(format), extension(other));
    format = other;
    tellLosses();
  }

  private void tellLosses() {
    BusyIndicator.showWhile(
        notices.getDisplay(),
        () -> {
          try {
            List<String> lost = export().notices();
            notices.setText(
                lost.isEmpty() ? "Nothing." : "\u2022 " + String.join("\n\u2022 ", lost));
          } catch (InputException e) {
            notices.setText(e.getMessage());
          }
        });
  }

  private Exported export() {
    List<String> chosen =
        scenario.getSelectionIndex() > 0 ? List.of(scenario.getText()) : List.of();
    Network network = model.withScenarios(chosen).network();
    Optional<PictureFormat> kind = PictureFormat.of(Path.of("diagram." + extension(format)));
    // A result belongs to the scenario under which it is shown.
    if (kind.isEmpty()
        || shown.isEmpty()
        || !chosen.equals(model.scenarios())
        || AutoLayout.isNeeded(network)) {
      return Exporters.write(network, format);
    }
    Picture picture = DiagramExport.picture(network, shown);
    return new Exported(PictureExport.bytes(picture, kind.get()), kind.get().warnings(picture));
  }

  private static String extension(Format format) {
    return format.extensions().get(0);
  }
}
