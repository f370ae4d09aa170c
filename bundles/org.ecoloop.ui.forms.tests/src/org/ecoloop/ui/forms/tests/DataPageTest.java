package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.ui.widgets.Widgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataPageTest {
  private static final String TABLE =
      "Year\tE (boats)\tSurvey\n2001\t3\t0.8\n2002\t4\tNA\n2003\t5\t0.4\n";

  private Desk desk;
  private Sheet series;
  @TempDir Path folder;

  @BeforeEach
  void pasteATableAndTakeItsOffers() {
    desk = new Desk(folder, Desk.fishery());
    series = new Sheet(desk, "Series");
    desk.turnTo("Data");
    Widgets.copy(TABLE);
    desk.click("Paste Table");
    desk.click("Make the parameter E an input");
    desk.click("Observe Survey");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private List<String> stored() {
    return List.of(
        desk.network().getInputs().get(0).getSeries().toString(),
        desk.network().getObservations().get(0).getSeries().toString());
  }

  private void drop(Path file) {
    Event event = new Event();
    event.data = new String[] {file.toString()};
    Composite page = series.table().getParent();
    while (page.getData(DND.DROP_TARGET_KEY) == null) {
      page = page.getParent();
    }
    ((DropTarget) page.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
    Desk.settle();
  }

  @Test
  void columnsBecomeAnInputAndAnObservationInOneStepEach() {
    assertEquals(List.of("from 2001 by 1: 3 4 5", "2001 0.8; 2003 0.4"), stored());
    assertEquals("", series.text(1, "Survey"));
    Network saved = desk.save();
    assertEquals("boats", saved.getInputs().get(0).getUnit());
    assertEquals("lognormal(q*N, sigma)", saved.getObservations().get(0).getDistribution());
    assertEquals(
        List.of("growth", "q", "sigma"),
        saved.getParameters().stream().map(Parameter::getSymbol).toList());

    desk.undo();
    desk.undo();
    assertEquals(
        List.of("growth", "E"),
        desk.network().getParameters().stream().map(Parameter::getSymbol).toList());
    assertTrue(desk.says("“Survey” is not used."));
  }

  @Test
  void aDroppedFileIsStoredWholeOrNotAtAll() throws IOException {
    List<String> before = stored();
    drop(
        Files.writeString(
            folder.resolve("bad.csv"), "year,survey,e\n1990,1,7\n1991,2,8\n1992,l.5,9\n"));
    assertTrue(desk.says("bad.csv") && desk.says("l.5"));
    assertEquals(before, stored());

    drop(Files.writeString(folder.resolve("good.csv"), "year;survey;e\n1991;2,5;8\n1990;1,5;7\n"));
    assertEquals(List.of("1990 7; 1991 8", "1990 1.5; 1991 2.5"), stored());
    desk.undo();
    assertEquals(before, stored());
  }

  @Test
  void cellsAreTypedOverAndABlockAddsRows() {
    series.open(1, "Survey");
    desk.find(Text.class, text -> text.getParent() == series.table()).setText("0.6");
    assertEquals(3, desk.save().getObservations().get(0).getSeries().size());

    series.goTo(2, "Time");
    series.table().paste("2003\t5\t0.4\n2003\t\t0.5\n");
    assertEquals("2001 0.8; 2002 0.6; 2003 0.4; 2003 0.5", stored().get(1));
    series.goTo(0, "E");
    series.table().paste("1\nx\n");
    assertTrue(desk.says("Row 2, column E"));
    assertEquals("3", series.text(0, "E"));
  }
}
