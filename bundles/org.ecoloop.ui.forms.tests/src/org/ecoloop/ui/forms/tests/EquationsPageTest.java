package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.ui.widgets.Widgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquationsPageTest {
  @TempDir Path folder;
  private Desk desk;
  private Sheet rates;
  private Sheet parameters;

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void aDrawingGetsEquationsInOneUndoableStep() {
    open(Desk.drawing().network());
    assertTrue(desk.says("No equations yet"));
    desk.click("Generate Lotka-Volterra equations from the drawing");
    assertEquals("P*(r_P + a_P_N*N)", rates.text(1, "Rate of change"));
    assertFalse(desk.says("No equations yet"));
    rates.set(1, "Rate of change", "");
    assertTrue(desk.says("Still without a rate: P."));
    desk.undo();
    desk.undo();
    assertEquals("", rates.text(1, "Rate of change"));
    assertEquals(List.of(), desk.network().getParameters());
  }

  @Test
  void unknownNamesAreUnderlinedAndMendedWithAClick() {
    open(Desk.fishery());
    rates.open(0, "Rate of change");
    rates.type("N*grwoth/capacity");
    assertEquals(List.of("grwoth", "capacity"), rates.underlined());
    desk.click("Add capacity as a parameter");
    desk.click("Use growth");
    assertEquals(List.of(), rates.underlined());
    rates.press(SWT.CR);
    assertEquals("N*growth/capacity", prey(desk.network()).getRate());
    assertEquals("capacity", parameters.text(2, "Symbol"));
  }

  @Test
  void tabCompletesANameAndThenMovesOn() {
    open(Desk.fishery());
    rates.open(0, "Rate of change");
    rates.type("N*gr");
    rates.tab();
    assertEquals("N*growth", rates.editor().getText());
    rates.tab();
    rates.enter("0,25");
    assertEquals("N*growth", prey(desk.network()).getRate());
    assertEquals(0.25, prey(desk.network()).getInitialValue());
  }

  @Test
  void aCircularFormulaIsShownAsItIsTyped() {
    Network network = Desk.fishery();
    new NetworkBuilder(network).formula("first", "second + 1");
    new NetworkBuilder(network).formula("second", "1");
    open(network);
    Sheet formulas = new Sheet(desk, "Formulas and functions");
    formulas.open(1, "Expression");
    formulas.type("2*first");
    assertEquals(List.of("first"), formulas.underlined());
    formulas.press(SWT.ESC);
    assertEquals("1", formulas.text(1, "Expression"));
    assertFalse(desk.part().isDirty());
  }

  @Test
  void aRenameFollowsThroughTheEquations() {
    open(Desk.fishery());
    rates.set(0, "Symbol", "fish");
    assertEquals("growth*fish*(1 - fish) - fish*P - E*fish", rates.text(0, "Rate of change"));
    assertEquals("P*(fish - 0.2)", rates.text(1, "Rate of change"));
    desk.undo();
    assertEquals("P*(N - 0.2)", rates.text(1, "Rate of change"));
  }

  @Test
  void editsGoToTheShownScenarioAndCanFollowTheBaseAgain() {
    open(Desk.fishery());
    Scenario warm = desk.network().getScenarios().get(0);
    desk.editor().show(warm);
    parameters.set(0, "Value", "3");
    assertEquals(2, desk.network().getParameters().get(0).getValue());
    assertEquals(
        3, Snapshot.shown("m", desk.network()).network().getParameters().get(0).getValue());
    assertTrue(desk.says("Value of growth in the base model: 2"));
    desk.click("Follow the base model");
    assertEquals(List.of(), warm.getChanges());
  }

  @Test
  void typedTextSurvivesASaveAPageChangeAndAnotherScenario() {
    open(Desk.fishery());
    rates.open(0, "Rate of change");
    rates.type("N*(1 -");
    assertTrue(desk.part().isDirty());
    assertEquals("N*(1 -", prey(desk.save()).getRate());
    rates.open(0, "Unit");
    rates.type("t & kg");
    desk.turnTo("Diagram");
    assertEquals("t & kg", prey(desk.network()).getUnit());
    desk.turnTo("Equations");
    rates.open(0, "Initial");
    rates.type("4");
    desk.editor().show(desk.network().getScenarios().get(0));
    Desk.settle();
    assertEquals(4, prey(desk.network()).getInitialValue());
  }

  @Test
  void refusedTextStaysInItsCellWithTheReason() {
    open(Desk.fishery());
    parameters.set(0, "Value", "1,500");
    desk.turnTo("Agents");
    desk.turnTo("Equations");
    assertEquals("1,500", parameters.text(0, "Value"));
    assertTrue(desk.says("write 1500 or 1.500"));
    assertEquals(2, desk.network().getParameters().get(0).getValue());
    parameters.set(0, "Value", "2");
    assertFalse(desk.says("write 1500 or 1.500"));
    parameters.set(1, "Symbol", "growth");
    assertTrue(desk.says("The symbol growth is taken"));
  }

  @Test
  void aRemovedParameterLeavesAnErrorThatNamesIt() {
    open(Desk.fishery());
    parameters.goTo(0, "Symbol");
    parameters.click("Remove");
    assertTrue(desk.says("Rate of change of N: There is no variable, parameter or formula growth"));
    desk.click("Add growth as a parameter");
    assertEquals("growth", parameters.text(1, "Symbol"));
  }

  @Test
  void twoThousandRowsCanBeFilteredAndEdited() {
    NetworkBuilder builder = new NetworkBuilder(Desk.fishery());
    for (int i = 0; i < 2000; i++) {
      builder.parameter("k" + i, i);
    }
    open(builder.network());
    parameters.set(2001, "Value", "-1");
    assertEquals(-1, desk.network().getParameters().get(2001).getValue());
    desk.find(Text.class, text -> text.getMessage().equals("Filter")).setText("K1234");
    assertEquals(1, parameters.table().content().rowCount());
    parameters.set(0, "Min", "5");
    assertEquals(5, desk.network().getParameters().get(1236).getMin());
  }

  @Test
  void aPastedBlockFindsItsRowsAddsOthersAndIsOneStep() {
    open(Desk.fishery());
    parameters.open(0, "Symbol");
    Widgets.copy("E\t0,75\r\nK\t1e3\r\ngrowth\t4\r\n");
    parameters.editor().paste();
    assertEquals(List.of("growth=4.0", "E=0.75", "K=1000.0"), values());
    desk.undo();
    assertEquals(List.of("growth=2.0", "E=0.5"), values());
  }

  @Test
  void aPasteWithOneBadCellNamesItAndStoresNothing() {
    open(Desk.fishery());
    parameters.goTo(0, "Value");
    parameters.table().paste("3\t1\n1,500\t0\n");
    assertTrue(desk.says("Nothing was pasted. Value of E: \"1,500\" is ambiguous"));
    assertEquals(List.of("growth=2.0", "E=0.5"), values());
    assertFalse(desk.part().isDirty());
  }

  @Test
  void pastedParametersLeaveTheEquationsThatWaitForThemAlone() {
    Network network = Desk.fishery();
    prey(network).setRate("a*N - k*N*N");
    open(network);
    Widgets.copy("a\t3\n\nk\t4\n");
    parameters.click("Paste");
    assertEquals(List.of("growth=2.0", "E=0.5", "a=3.0", "k=4.0"), values());
    assertEquals("a*N - k*N*N", prey(desk.network()).getRate());
    Widgets.copy("b\t\n");
    parameters.click("Paste");
    assertTrue(desk.says("Nothing was pasted. Value of b: Type a number."));
  }

  @Test
  void aCopiedTablePastesBackUnchanged() {
    Network network = Desk.fishery();
    prey(network).setRate("-growth*N");
    open(network);
    rates.table().selectAll();
    rates.table().copy();
    assertTrue(Widgets.paste().contains("\t'-growth*N\t1\t"));
    rates.table().paste();
    assertFalse(desk.part().isDirty());
  }

  @Test
  void aLongEquationWraps() {
    Network network = Desk.fishery();
    prey(network).setRate("growth*N" + " - E*N*P".repeat(30));
    open(network);
    assertTrue(rates.table().boundsOf(0, 2).height > 2 * rates.table().boundsOf(1, 2).height);
  }

  private List<String> values() {
    return desk.network().getParameters().stream()
        .map(each -> each.getSymbol() + "=" + each.getValue())
        .toList();
  }

  private void open(Network network) {
    desk = new Desk(folder, network);
    desk.turnTo("Equations");
    rates = new Sheet(desk, "Rates");
    parameters = new Sheet(desk, "Parameters");
  }

  private static Variable prey(Network network) {
    return network.getVariables().get(0);
  }
}
