package org.ecoloop.formats.ecopath;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.AgeStructure;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Group;
import org.ecoloop.model.Names;
import org.ecoloop.model.Stanza;

/** Reads {@code stanza_groups.csv} and {@code stanzas.csv}: the age-structured species. */
final class StanzaTables {
  private static final Set<String> YES = Set.of("true", "t", "1", "yes", "wahr", "vrai");
  private static final Set<String> NO = Set.of("false", "f", "0", "no", "falsch", "faux", "", "na");

  private final EcopathDraft draft;
  private final Map<Double, AgeStructure> species = new LinkedHashMap<>();

  StanzaTables(EcopathDraft draft) {
    this.draft = draft;
  }

  void read(Source speciesFile, Source stanzaFile) {
    RpathTable kinds = new RpathTable(speciesFile, "StGroupNum", "StanzaGroup");
    List<Integer> kindRows = rowsOf(kinds, "StanzaGroup");
    kindRows.forEach(row -> addSpecies(kinds, row));
    RpathTable stanzas = new RpathTable(stanzaFile, "StGroupNum", "Group");
    List<Integer> rows = rowsOf(stanzas, "Group");
    int nameColumn = stanzas.required("Group");
    List<String> names = rows.stream().map(row -> stanzas.sheet().text(row, nameColumn)).toList();
    int[] groups = Headings.match(names, draft.groups().stream().map(EcopathDraft::name).toList());
    for (int k = 0; k < groups.length; k++) {
      if (groups[k] == Headings.NONE) {
        throw stanzas
            .sheet()
            .fault(
                rows.get(k),
                nameColumn,
                Lines.quoted(names.get(k)) + " is no group of the model, or is listed twice.");
      }
      addStanza(stanzas, rows.get(k), draft.groups().get(groups[k]));
    }
    kindRows.forEach(row -> checkCount(kinds, row));
    rows.forEach(row -> checkLastAge(stanzas, row));
    draft.network().getEcopath().getAgeStructures().addAll(species.values());
  }

  /** For a model without stanzas, Rpath writes a row with NA for a name. */
  private static List<Integer> rowsOf(RpathTable grid, String name) {
    int column = grid.required(name);
    return grid.rows().stream()
        .filter(row -> grid.sheet().filled(row) > 1 && !grid.sheet().isBlank(row, column))
        .toList();
  }

  private void addSpecies(RpathTable grid, int row) {
    AgeStructure structure = EcoloopFactory.eINSTANCE.createAgeStructure();
    structure.setName(Names.oneLine(grid.sheet().text(row, grid.required("StanzaGroup"))));
    structure.setGrowthRate(needed(grid, row, "VBGF_Ksp", Literals.AGE_STRUCTURE__GROWTH_RATE));
    structure.setWeightAtMaturity(
        needed(grid, row, "Wmat", Literals.AGE_STRUCTURE__WEIGHT_AT_MATURITY));
    grid.store(row, grid.column("VBGF_d"), structure, Literals.AGE_STRUCTURE__GROWTH_EXPONENT);
    grid.store(row, grid.column("BAB"), structure, Literals.AGE_STRUCTURE__ACCUMULATION_RATE);
    grid.store(row, grid.column("RecPower"), structure, Literals.AGE_STRUCTURE__RECRUITMENT_POWER);
    if (species.put(number(grid, row), structure) != null) {
      throw grid.sheet()
          .fault(row, grid.required("StGroupNum"), "two species have this number. Change one.");
    }
  }

  private void addStanza(RpathTable grid, int row, Group group) {
    AgeStructure structure = species.get(number(grid, row));
    if (structure == null) {
      throw grid.sheet()
          .fault(
              row,
              grid.required("StGroupNum"),
              "no species has this number in the table of stanza groups.");
    }
    double first = needed(grid, row, "First", Literals.STANZA__FIRST_AGE);
    if (first != Math.rint(first)) {
      throw grid.sheet().fault(row, grid.required("First"), "an age is a whole number of months.");
    }
    int column = grid.required("Leading");
    String leading = grid.sheet().text(row, column).toLowerCase(Locale.ROOT);
    if (!YES.contains(leading) && !NO.contains(leading)) {
      throw grid.sheet()
          .fault(row, column, "write TRUE for the leading stanza and FALSE for the others.");
    }
    Stanza stanza = EcoloopFactory.eINSTANCE.createStanza();
    stanza.setGroup(group);
    stanza.setFirstAge((int) first);
    stanza.setMortality(needed(grid, row, "Z", Literals.STANZA__MORTALITY));
    stanza.setLeading(YES.contains(leading));
    structure.getStanzas().add(stanza);
  }

  private void checkCount(RpathTable grid, int row) {
    int column = grid.column("nstanzas");
    AgeStructure structure = species.get(number(grid, row));
    int count = structure.getStanzas().size();
    if (!grid.sheet().isBlank(row, column) && grid.sheet().number(row, column) != count) {
      throw grid.sheet()
          .fault(
              row,
              column,
              "the table of stanzas has %s for %s, not this number."
                  .formatted(count, structure.getName()));
    }
  }

  /** The oldest stanza's last age is computed; any other ends where the next starts. */
  private void checkLastAge(RpathTable grid, int row) {
    int column = grid.column("Last");
    double first = grid.sheet().number(row, grid.required("First"));
    OptionalInt next =
        species.get(number(grid, row)).getStanzas().stream()
            .mapToInt(Stanza::getFirstAge)
            .filter(age -> age > first)
            .min();
    if (next.isPresent()
        && !grid.sheet().isBlank(row, column)
        && grid.sheet().number(row, column) != next.getAsInt() - 1) {
      throw grid.sheet()
          .fault(
              row,
              column,
              "the next stanza starts at %s months, so this one must end at %s."
                  .formatted(next.getAsInt(), next.getAsInt() - 1));
    }
  }

  private static double number(RpathTable grid, int row) {
    return grid.sheet().number(row, grid.required("StGroupNum"));
  }

  private static double needed(RpathTable grid, int row, String name, EAttribute attribute) {
    int column = grid.required(name);
    Double value = grid.number(row, column, attribute);
    if (value == null) {
      throw grid.sheet().fault(row, column, "the value of " + name + " is missing.");
    }
    return value;
  }
}
