package org.ecoloop.formats.ecopath.ewe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.formats.ecopath.EcopathDraft;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Names;

/** Reads the groups' basic inputs, their diets and the fates of their waste. */
final class GroupTables {
  private static final Map<String, EAttribute> SIGNED =
      Map.of(
          "BiomAcc", Literals.GROUP__ACCUMULATION,
          "BiomAccRate", Literals.GROUP__ACCUMULATION_RATE,
          "Immigration", Literals.GROUP__IMMIGRATION,
          "Emigration", Literals.GROUP__EMIGRATION,
          "EmigRate", Literals.GROUP__EMIGRATION_RATE);

  private final Source source;
  private final Members members;

  /** By predator and then prey. Of two rows for one pair, the later counts, as in EwE. */
  private final Map<Group, Map<Group, Row>> links = new HashMap<>();

  private final Map<Group, Integer> order = new HashMap<>();
  private final List<String> fasting = new ArrayList<>();

  GroupTables(Source source, EweTables tables, Members members) {
    this.source = source;
    this.members = members;
    for (Group group : members.groupRows().keySet()) {
      order.put(group, order.size());
      links.put(group, new LinkedHashMap<>());
    }
    for (Row row : tables.rows("EcopathDietComp")) {
      Group predator = members.group(row, "PredID");
      Group prey = members.group(row, "PreyID");
      if (predator != null && prey != null) {
        links.get(predator).put(prey, row);
      }
    }
  }

  void read(EcopathDraft draft) {
    members.groupRows().forEach((group, row) -> read(draft, group, row));
    if (!fasting.isEmpty()) {
      source.notice(
          "The diet of %s was left out: as a producer without a Q/B, it eats nothing in EwE either."
              .formatted(Names.listed(fasting)));
    }
  }

  private void read(EcopathDraft draft, Group group, Row row) {
    row.store("Area", group, Literals.GROUP__HABITAT_SHARE);
    row.storeSigned("NonMarketValue", group, Literals.GROUP__EXISTENCE_VALUE);
    if (row.number("Biomass") > 0) {
      group.setBiomass(row.number("Biomass"));
    }
    if (group.getType() == GroupType.DETRITUS) {
      row.store("DtImports", group, Literals.GROUP__DETRITUS_INPUT);
    } else {
      living(group, row);
    }
    List<Group> preys =
        links.get(group).keySet().stream().sorted(Comparator.comparing(order::get)).toList();
    for (Group prey : preys) {
      Row link = links.get(group).get(prey);
      if (group.getType() == GroupType.CONSUMER && link.number("Diet") > 0) {
        draft.addDiet(source, group, prey, link.number("Diet"));
      }
      if (prey.getType() == GroupType.DETRITUS) {
        EcopathDraft.addFate(
            group.getFates(),
            prey,
            link.amountOrZero("DetritusFate", Literals.DETRITUS_FATE__SHARE));
      }
    }
  }

  private void living(Group group, Row row) {
    row.store("ProdBiom", group, Literals.GROUP__PRODUCTION_RATE);
    row.store("EcoEfficiency", group, Literals.GROUP__ECOTROPHIC_EFFICIENCY);
    row.store("OtherMort", group, Literals.GROUP__OTHER_MORTALITY);
    SIGNED.forEach((column, attribute) -> row.storeSigned(column, group, attribute));
    double type = row.number("Type");
    boolean fed =
        row.number("ImpVar") > 0
            || links.get(group).values().stream().anyMatch(link -> link.number("Diet") > 0);
    // In a model of carbon, a producer may have a Q/B and a diet, and then it eats.
    if (type == 0 || fed && (type < 1 || row.number("ConsBiom") > 0)) {
      group.setType(GroupType.CONSUMER);
      group.setAutotrophicShare(type);
      consumer(group, row);
    } else {
      group.setType(GroupType.PRODUCER);
      if (fed) {
        fasting.add(EcopathDraft.name(group));
      }
    }
  }

  private static void consumer(Group group, Row row) {
    row.store("ConsBiom", group, Literals.GROUP__CONSUMPTION_RATE);
    row.store("ImpVar", group, Literals.GROUP__IMPORTED_SHARE);
    if (row.number("ProdCons") > 0) {
      group.setGrossEfficiency(row.number("ProdCons"));
    }
    double unassimilated = row.number("Unassim");
    if (unassimilated > 1 && unassimilated <= 100) {
      // EwE takes this for a percentage.
      group.setUnassimilatedShare(unassimilated / 100);
    } else {
      row.store("Unassim", group, Literals.GROUP__UNASSIMILATED_SHARE);
    }
  }
}
