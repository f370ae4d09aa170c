package org.ecoloop.formats.ecopath.ewe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.text.Source;

/** A made-up model in EwE's exported grids, which a test changes and then reads from a folder. */
final class Lake {
  private final Map<String, String> grids =
      new TreeMap<>(
          Map.of(
              "Basic input",
              """
              ,"Group name","Hab area (proportion)","Biomass in habitat area (t/km²)","Total mortality (/year)","Production / biomass (/year)","Consumption / biomass (/year)","Ecotrophic Efficiency","Other mortality","Production / consumption","Unassim. consumption","Detritus import (t/km²/year)",
              ,Pike,,,,,,,,,,,
              1,"Young pike",1,0.25,2,,8,,,,0.2,,
              2,Pike,0.5,2,0.5,,4,,,,0.2,,
              3,Roach,1,,,2,10,0.75,,,0.2,,
              4,Algae,1,5,,40,,,,,,,
              5,Mud,1,10,,,,,,,,6,
              """,
              "Diet composition",
              """
              ,"Prey \\ predator",1,2,3,
              1,"Young pike",0,0,0,
              2,Pike,0,0,0,
              3,Roach,1,0.5,0,
              4,Algae,0,0,0.75,
              5,Mud,0,0,0.25,
              ,Import,0,0.5,0,
              ,Sum,1,1,1,
              ,"(1 - Sum)",0,0,0,
              """,
              "Detritus fate",
              ",\"Source / fate\",Mud,Export,Sum,\n2,Pike,1,0,1,\n3,Roach,0.5,0.5,1,\n",
              "Other production",
              ",Name,\"Immigration (t/km²/year)\",\"Biomass accumulation (t/km²)\",\"BA rate (/year)\",\n2,Pike,0,0.125,,\n3,Roach,1,0,0.25,\n",
              "Definition of fleets",
              ",\"Fleet name\",\"Fixed cost (%)\",\"Effort related cost (%)\",\"Sailing related cost (%)\",\n1,\"Nets (small)\",0,20,5,\n",
              "Landings",
              ",\"Group name\",\"Nets (small) (t/km²/year)\",Total,\n2,Pike,0.25,0.25,\n3,Roach,1.5,1.5,\n6,Sum,1.75,1.75,\n",
              "Discards",
              ",\"Group name\",\"Nets (small) (t/km²/year)\",Total,\n3,Roach,1,1,\n",
              "Discard mortality rate",
              ",\"Group name\",\"Nets (small)\",\n2,Roach,0.5,\n",
              "Off-vessel price",
              ",\"Group name\",\"Nets (small) (EUR/biomass)\",\n2,Pike,10,\n3,Roach,1,\n",
              "Vulnerabilities",
              ",\"Prey \\ predator\",1,2,3,\n1,\"Young pike\",,,,\n2,Pike,,,,\n3,Roach,2,9,,\n"));

  Iterable<String> titles() {
    return grids.keySet();
  }

  /** A change to null removes the grid. */
  Lake change(String title, UnaryOperator<String> change) {
    grids.compute(title, (name, text) -> change.apply(text));
    return this;
  }

  Imported read(Path folder, UnaryOperator<String> fileName) {
    try {
      for (Map.Entry<String, String> grid : grids.entrySet()) {
        Files.write(
            folder.resolve(fileName.apply(grid.getKey())),
            grid.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Estuary.read(new GridReader(), Source.of(folder.resolve(fileName.apply("Basic input"))));
  }

  Imported read(Path folder) {
    return read(folder, title -> "Lake-" + title + ".csv");
  }
}
