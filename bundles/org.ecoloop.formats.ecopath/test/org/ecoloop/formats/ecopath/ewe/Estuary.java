package org.ecoloop.formats.ecopath.ewe;

import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.ModelReader;
import org.ecoloop.formats.text.Source;

/**
 * A made-up model in EwE's tables, which a test changes and then stores as XML or as a database.
 */
final class Estuary {
  private static final String TABLES =
      """
      EcopathModel
      Name|Author|PublicationRef|CodeEcobase|UnitCurrency|UnitMonetary|UnitTime|Area|FirstYear
      Estuary, "inner"|A. Modeller|Report 7|900|3|EUR|1|250|1995

      EcopathGroup
      GroupID|Sequence|GroupName|Type|Biomass|Area|ProdBiom|ConsBiom|EcoEfficiency|Unassim|ImpVar|DtImports|BiomAcc|BiomAccRate|Immigration|EmigRate|vbK
      14|5|Mud|2|-9999|1|-9999|-9999|0|0.2|0|7|3|0|0|0|-1
      11|1|Young bass|0|0.25|1|2|12|-9999|0.2|0|-99|0|0|0|0|0.25
      12|2|Bass|0|2|0.5|0.5|4|-9999|20|0.25|-99|0.2|0.1|0|0|0.25
      13|3|Shrimps|0|-9999|1|4|20|0.75|0.25|0|0|9|0.5|1.5|0.25|-1
      10|4|Algae|1|10|1|50|-9999|-9999|0.2|0|0|0|0|0|0|-1

      EcopathDietComp
      PredID|PreyID|Diet|DetritusFate
      11|13|1|0
      12|13|0.75|0
      13|10|0.5|0
      13|14|0.5|1
      11|14|0|1
      12|14|0|1
      10|14|0|0.5
      14|13|0.125|0
      99|13|1|0

      EcopathFleet
      FleetID|Sequence|FleetName|FixedCost|VariableCost|SailingCost
      2|2|Shrimps|10|30|20
      1|1|Lines|0|40|40

      EcopathCatch
      FleetID|GroupID|Landing|Discards|DiscardMortality|Price
      1|12|0.5|0|0|8
      2|12|0.125|0.25|0.5|6
      2|13|2|0|1|3
      1|13|0|0|1|1

      EcopathDiscardFate
      FleetID|GroupID|DiscardFate
      2|14|1

      Stanza
      StanzaID|StanzaName|WmatWinf|RecPower|BABsplit|LeadingLifeStage|LeadingCB
      1|Sea bass|0.25|1|0|2|1

      StanzaLifeStage
      StanzaID|GroupID|AgeStart|Mortality
      1|12|24|0
      1|11|0|0

      EcosimScenario
      ScenarioID|ScenarioName|TotalTime|NutBaseFreeProp|NutForcingShapeID
      1|Fitted|20|0.5|-9999

      EcosimScenarioGroup
      ScenarioID|EcopathGroupID|GroupID|FtimeAdjust|CmCo|Pbmaxs
      1|10|1|0.5|1000|3
      1|13|2|0.5|1000|2
      1|12|3|0|5|2
      1|14|4|0.5|1000|2

      EcosimScenarioForcingMatrix
      ScenarioID|PredID|PreyID|vulnerability
      1|3|2|7
      1|2|1|1
      2|3|2|50

      EcosimScenarioFleet
      ScenarioID|EcopathFleetID|FishRateShapeID
      1|1|21
      1|2|22

      EcosimShapeFishRate
      ShapeID|Title|zScale
      21|Lines|1 1 1 1 1 1 2 2
      22|Shrimps|1 1 1

      EcosimShapeTime
      ShapeID|Title|zScale
      31|Light|1 1 1 0.5

      EcosimShapeMediation
      ShapeID|Title|zScale
      41|Cover|0 1

      EcosimScenarioPredPreyShape
      ScenarioID|PredID|PreyID|ShapeID|FunctionType
      1|1|1|31|1
      1|3|2|41|2

      EcosimTimeSeriesDataset
      DatasetID|DatasetName|FirstYear|DataInterval
      1|Survey|1995|0

      EcosimTimeSeries
      TimeSeriesID|DatasetID|DatType|DatName|TimeValues|WtType
      1|1|0|Bass index|3 0 4|2

      EcosimTimeSeriesGroup
      TimeSeriesID|GroupID
      1|12

      EcospaceScenario
      ScenarioID
      1""";

  private final Map<String, String> tables = new LinkedHashMap<>();

  Estuary() {
    for (String table : TABLES.split("\n\n")) {
      tables.put(table.substring(0, table.indexOf('\n')), table.substring(table.indexOf('\n') + 1));
    }
  }

  /** A change to null removes the table. */
  Estuary change(String table, UnaryOperator<String> change) {
    tables.compute(table, (name, text) -> change.apply(text));
    return this;
  }

  /** The model with the notices of its source. */
  static Imported read(ModelReader reader, Source source) {
    return new Imported(reader.read(source, ImportOptions.DEFAULT).network(), source.notices());
  }

  static Imported readXml(String text) {
    return read(
        new XmlReader(), Source.of("estuary.eiixml", text.getBytes(StandardCharsets.UTF_8)));
  }

  String xml() {
    StringBuilder text =
        new StringBuilder("<?xml version=\"1.0\"?>\n<EwEModel Name=\"Estuary\">\n");
    tables.forEach(
        (name, table) -> {
          List<String[]> rows = rows(table);
          text.append(
              "<Table Name=\"%s\" Columns=\"%s:System.String\">\n"
                  .formatted(name, String.join(":System.String,", rows.get(0))));
          for (String[] row : rows.subList(1, rows.size())) {
            text.append(
                Stream.of(row)
                    .map(cell -> cell.contains(",") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .collect(Collectors.joining(",", "<Row>", "</Row>\n")));
          }
          text.append("</Table>\n");
        });
    return text.append("</EwEModel>\n").toString();
  }

  /** Numbers are stored in single precision, as EwE has them. */
  Path database(Path file, Database.FileFormat format) throws IOException {
    try (Database database =
        new DatabaseBuilder(file).setFileFormat(format).setAutoSync(false).create()) {
      for (Map.Entry<String, String> each : tables.entrySet()) {
        List<String[]> rows = rows(each.getValue());
        TableBuilder builder = new TableBuilder(each.getKey());
        for (int column = 0; column < rows.get(0).length; column++) {
          boolean number =
              rows.get(1)[column].matches("[-.\\d]+") && !rows.get(0)[column].startsWith("Code");
          builder.addColumn(
              new ColumnBuilder(rows.get(0)[column], number ? DataType.FLOAT : DataType.MEMO));
        }
        Table table = builder.toTable(database);
        for (String[] row : rows.subList(1, rows.size())) {
          table.addRow((Object[]) row);
        }
      }
    }
    return file;
  }

  private static List<String[]> rows(String table) {
    return table.lines().map(line -> line.split("\\|", -1)).toList();
  }
}
