package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Result;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Block;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Paragraph;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.equations.LotkaVolterra;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.model.scenario.Effect;
import org.ecoloop.ui.analyses.AnalysisMenu;
import org.ecoloop.ui.analyses.FinishedRun;
import org.ecoloop.ui.analyses.History;
import org.ecoloop.ui.analyses.Launcher;
import org.ecoloop.ui.analyses.Subject;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.options.Choices;
import org.ecoloop.ui.widgets.Commands;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysesTest extends WorkbenchTestCase {
  private static final Option CAUSE =
      Option.of(Option.Kind.VARIABLE, "cause", "Cause", "Who acts.").required().fromSelection();
  private static final Option DRAWS =
      Option.of(Option.Kind.INTEGER, "draws", "Draws", "How many.")
          .withRange(1, 99)
          .withDefault("7");

  @TempDir Path folder;
  private ModelEditor editor;
  private Launcher launcher;

  @BeforeEach
  void open() {
    editor = Ui.openKelp(folder);
    launcher = new Launcher(Ui.page(), Subject.of(editor.file()));
  }

  @Test
  void aResultFollowsTheUnsavedModelAndSaysWhenItIsStale() {
    launcher.quickly(Analyses.find("stability").orElseThrow());
    Ui.untilShown(Ui.window(), "Analyze Stability \u2013 kelp");
    assertEquals("stable", latest().report().values().get("signVerdict"));
    Ui.untilShown(Ui.window(), latest().report().verdict().text());

    editor.edit("Flip", () -> LinkEdits.flip(editor.network().getInteractions().get(1)));
    Ui.untilShown(Ui.window(), "The model has changed");
    Ui.press(Ui.window(), "Run Again");
    Ui.until("the new result", () -> !Ui.shows(Ui.window(), "The model has changed"));
    assertEquals("unstable", latest().report().values().get("signVerdict"));
  }

  @Test
  void theResultFollowsTheModelOnTop() throws IOException {
    show(new Paragraph("About the first."));
    Ui.untilShown(Ui.window(), "About the first.");
    Ui.openKelp(Files.createDirectory(folder.resolve("other")));
    Ui.untilShown(Ui.window(), "Results appear here");
    Ui.open(editor.file());
    Ui.untilShown(Ui.window(), "About the first.");
  }

  @Test
  void aMaximisedEditorMakesRoomForTheResult() {
    Ui.page().activate(Ui.page().getActiveEditor());
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
    assertTrue(Ui.page().isPageZoomed());
    show(new Paragraph("In sight."));
    Ui.untilShown(Ui.window(), "In sight.");
    assertFalse(Ui.page().isPageZoomed());
  }

  @Test
  void maximisingTheEditorKeepsThePaintedResult() {
    showFocused();
    Ui.page().activate(Ui.page().getActiveEditor());
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
    Ui.until("the result to be hidden", () -> !Ui.shows(Ui.window(), "Painted."));
    Ui.idle();
    assertFalse(editor.focus().isEmpty());
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
  }

  @Test
  void aTabOfAResultLeavesTheEditorsPageAloneAndARowTurnsToTheDiagram() {
    showFocused();
    CTabFolder pages =
        Ui.all(Ui.window(), CTabFolder.class)
            .filter(each -> each.getItem(0).getText().equals("Diagram"))
            .findFirst()
            .orElseThrow();
    pages.setSelection(1);
    pages.notifyListeners(SWT.Selection, new Event());
    Ui.key(Ui.find(Ui.window(), Canvas.class, "Second"), SWT.CR);
    Canvas table = Ui.find(Ui.window(), Canvas.class, "Rows");
    assertEquals(1, pages.getSelectionIndex());
    Ui.key(table, SWT.ARROW_DOWN);
    assertEquals(0, pages.getSelectionIndex());
  }

  @Test
  void aDeadEndRunsAgainWithSelfLimitation() {
    launcher.quickly(
        entry(
            (request, monitor) ->
                Report.builder()
                    .verdict(Tone.NEUTRAL, request.digraph().links().size() + " links.")
                    .action(new Action.AssumeSelfLimitation("Assume it"))
                    .build()));
    Ui.untilShown(Ui.window(), "3 links.");
    Ui.press(Ui.window(), "Assume it");
    Ui.untilShown(Ui.window(), "4 links.");
  }

  @Test
  void theLiveLineSaysWhatItJudgesAndOffersToDeriveTheSigns() {
    Ui.find(Ui.window(), Link.class, "Judges the drawing. ");
    editor.edit("Generate", () -> LotkaVolterra.generate(editor.network()));
    Interaction crowding = editor.network().getInteractions().get(1);
    editor.edit("Flip", () -> LinkEdits.flip(crowding));
    Link line = Ui.find(Ui.window(), Link.class, "Judges the drawing, not the equations.");
    Event click = new Event();
    click.text = line.getText().replaceFirst(".*href=\"(.*)\">Derive the signs.*", "$1");
    line.notifyListeners(SWT.Selection, click);
    Ui.press(Ui.window(), "Update the drawing");
    assertEquals(Sign.NEGATIVE, ModelEditors.snapshot(editor).digraph().signs()[0][0]);
  }

  @Test
  void helpOpensTheManualAtThePageOfTheResult() {
    AnalysisEntry press = Analyses.find("press").orElseThrow();
    launcher.quickly(press);
    Ui.untilShown(Ui.window(), press.label() + " \u2013 kelp");
    Canvas tab = Ui.find(Ui.window(), Canvas.class, "Summary");
    Ui.window().forceActive();
    Ui.until("the focus", () -> tab.forceFocus() && tab.isFocusControl());
    Commands.run("org.ecoloop.ui.manual", Map.of());
    Shell manual =
        Stream.of(Ui.window().getShells()).filter(Shell::isVisible).findFirst().orElseThrow();
    Ui.untilShown(manual, "./ecoloop press");
    Commands.run("org.ecoloop.ui.manual", Map.of("page", "tutorial.md"));
    Ui.untilShown(manual, "Ten minutes with Ecoloop");
    Ui.press(manual, "Back");
    Ui.untilShown(manual, "./ecoloop press");
  }

  @Test
  void theListKeepsTheKeyboardWhenAResultJoinsIt() {
    show(new Paragraph("First."));
    Ui.untilShown(Ui.window(), "First.");
    Combo list = Ui.find(Ui.window(), Combo.class, "Probe");
    Ui.window().forceActive();
    Ui.until("the focus", () -> list.forceFocus() && list.isFocusControl());
    show(new Paragraph("Second."));
    Ui.untilShown(Ui.window(), "Second.");
    assertTrue(list.isFocusControl());
  }

  @Test
  void aRefusalNamesAnOptionWithoutItsFlag() {
    launcher.run(echo(), Choices.DEFAULTS);
    Ui.untilShown(Ui.window(), "Cause is needed.");
  }

  @Test
  void aRangeIsPickedAndRemembered() {
    editor.edit("Generate", () -> LotkaVolterra.generate(editor.network()));
    AnalysisEntry sweep = Analyses.find("sweep").orElseThrow();
    Ui.inDialog(
        () -> launcher.quickly(sweep),
        dialog -> {
          Ui.choose(Ui.find(dialog, Combo.class, ""), "a_Kelp_Kelp");
          assertEquals("2", Ui.find(dialog, Text.class, "to").getText());
          Ui.find(dialog, Text.class, "From").setText("0,25");
          Ui.find(dialog, Text.class, "Points").setText("3");
          Ui.press(dialog, "Run");
        });
    Ui.untilShown(Ui.window(), "Vary: a_Kelp_Kelp from 0,25 to 2 in 3 points");
    assertEquals("3", latest().report().values().get("pointCount").toString());
    Ui.inDialog(
        () -> launcher.askAfresh(sweep),
        dialog -> assertEquals("0,25", Ui.find(dialog, Text.class, "From").getText()));
  }

  @Test
  void theMenuLeadsWithStabilityAndSaysWhatTheModelLacks() {
    MenuManager manager = new MenuManager();
    AnalysisMenu analyses = new AnalysisMenu();
    analyses.setInitializationData(null, "class", "main");
    manager.add(analyses);
    Menu menu = manager.createContextMenu(Ui.window());
    menu.notifyListeners(SWT.Show, new Event());
    assertEquals("Analyze Stability", menu.getItem(0).getText());
    Menu dynamics =
        Stream.of(menu.getItems())
            .filter(item -> item.getText().equals("Dynamics"))
            .findFirst()
            .orElseThrow()
            .getMenu();
    dynamics.notifyListeners(SWT.Show, new Event());
    assertEquals("Simulate (needs rate equations)", dynamics.getItem(0).getText());
    assertFalse(dynamics.getItem(0).isEnabled());
    editor.edit("Generate", () -> LotkaVolterra.generate(editor.network()));
    dynamics.notifyListeners(SWT.Show, new Event());
    assertEquals("Simulate", dynamics.getItem(0).getText());
    manager.dispose();
  }

  @Test
  void theSelectionFillsARequiredOptionWithoutADialog() {
    editor.select(List.of(editor.network().getVariables().get(1)));
    launcher.quickly(echo());
    Ui.untilShown(Ui.window(), "Limpets with 7 draws");
  }

  @Test
  void theDialogChecksAsOneTypesAndRemembers() {
    Ui.inDialog(
        () -> launcher.quickly(echo()),
        dialog -> {
          Button run = Ui.find(dialog, Button.class, "Run");
          assertFalse(run.isEnabled());
          Ui.choose(Ui.find(dialog, Combo.class, ""), "Kelp");
          Text draws = Ui.find(dialog, Text.class, "7");
          draws.setText("100");
          assertTrue(Ui.shows(dialog, "the most is 99"));
          assertFalse(run.isEnabled());
          draws.setText("12");
          Ui.press(dialog, "Run");
        });
    Ui.untilShown(Ui.window(), "Kelp with 12 draws");
    Ui.inDialog(
        () -> launcher.askAfresh(echo()),
        dialog -> assertTrue(Ui.shows(dialog, "12") && Ui.shows(dialog, "Kelp")));
  }

  @Test
  void cancelEndsARunAndLeavesNoResult() {
    List<FinishedRun> before = History.outcomes();
    launcher.quickly(
        entry(
            (request, monitor) -> {
              while (!monitor.isCanceled()) {
                LockSupport.parkNanos(1_000_000);
              }
              throw new OperationCanceledException();
            }));
    Ui.press(Ui.window(), "Cancel");
    Ui.until("the end of the run", () -> History.running().isEmpty());
    assertEquals(before, History.outcomes());
  }

  @Test
  void aFilteredRowAppliesItsScenarioUndoably() {
    String limpets = editor.network().getVariables().get(1).getId();
    Action damp =
        new Action.AddScenario(
            "Apply", "damped", List.of(new Effect(limpets, limpets, Sign.NEGATIVE)));
    List<Table.Row> rows =
        IntStream.range(0, 50_000)
            .mapToObj(i -> Table.Row.of(Cell.text("row " + i + ".")).leadingTo(Focus.NONE, damp))
            .toList();
    show(new Table("rows", "Many rows", "", List.of("Name"), rows));
    Canvas table = Ui.find(Ui.window(), Canvas.class, "Many rows");
    Ui.all(table.getParent(), Text.class).findFirst().orElseThrow().setText("43210.");
    Ui.untilShown(Ui.window(), "1 of 50,000 rows");
    Ui.key(table, SWT.ARROW_DOWN);
    assertTrue(Ui.name(table).contains("row 43210."));

    Ui.press(Ui.window(), "Apply");
    assertEquals(Sign.NEGATIVE, ModelEditors.snapshot(editor).digraph().signs()[1][1]);
    editor.commandStack().undo();
    assertEquals(List.of(), editor.network().getScenarios());
  }

  @Test
  void aCellOfALargeMatrixGivesEveryDigit() {
    List<String> names = IntStream.range(0, 200).mapToObj(i -> "v" + i).toList();
    show(
        new Matrix(
            "big",
            "Powers",
            "",
            names,
            names,
            (row, column) -> Cell.integer(BigInteger.TEN.pow(row + column))));
    Canvas matrix = Ui.find(Ui.window(), Canvas.class, "Powers");
    Ui.key(matrix, SWT.ARROW_DOWN);
    Ui.key(matrix, SWT.END);
    String expected = "Row v0, column v199: 1" + "0".repeat(199);
    assertTrue(
        Ui.all(Ui.window(), Scrollable.class)
            .anyMatch(each -> each != matrix && Ui.name(each).equals(expected)));
  }

  private void showFocused() {
    launcher.quickly(
        entry(
            (request, monitor) -> {
              Focus first = Focus.variables(request.digraph(), 0);
              return Report.builder()
                  .verdict(Tone.NEUTRAL, "Painted.")
                  .focus(first)
                  .paragraph("First.")
                  .section("Second")
                  .add(
                      new Table(
                          "rows",
                          "Rows",
                          "",
                          List.of("Name"),
                          List.of(Table.Row.of(Cell.text("Kelp")).leadingTo(first))))
                  .build();
            }));
    Ui.until("the marks", () -> !editor.focus().isEmpty());
  }

  private void show(Block block) {
    launcher.quickly(
        entry(
            (request, monitor) ->
                Report.builder().verdict(Tone.NEUTRAL, "Done.").add(block).build()));
  }

  private static Result latest() {
    return History.outcomes().get(0).result().orElseThrow();
  }

  private static AnalysisEntry entry(Analysis analysis) {
    return new AnalysisEntry("probe", "Probe", "Probes.", () -> analysis);
  }

  private static AnalysisEntry echo() {
    return entry(
        new Analysis() {
          @Override
          public List<Option> options() {
            return List.of(CAUSE, DRAWS);
          }

          @Override
          public Report run(Request request, IProgressMonitor monitor) {
            String cause = request.digraph().labels().get(request.variable(CAUSE));
            return Report.builder()
                .verdict(Tone.GOOD, cause + " with " + request.integer(DRAWS) + " draws")
                .build();
          }
        });
  }
}
