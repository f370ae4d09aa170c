package org.ecoloop.analysis.ecopath.balance;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ecoloop.model.AgeStructure;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Group;
import org.ecoloop.model.Names;
import org.ecoloop.model.Stanza;
import org.ecoloop.model.Variable;

/** Finds each input that is missing or cannot be used, and says what to give. */
final class InputCheck {
  private static final String NO_CONSUMPTION =
      "%s is a consumer without a consumption rate (Q/B, or QB). Give it, or its P/B and P/Q";

  private final Tables tables;
  private final List<Integer> hungry = new ArrayList<>();
  private final List<TableFault> problems = new ArrayList<>();
  private final Set<Group> aged = new HashSet<>();
  private final Set<Group> following = new HashSet<>();
  private final Set<Group> leadingConsumption = new HashSet<>();

  private InputCheck(Tables tables) {
    this.tables = tables;
  }

  static List<TableFault> problems(Tables tables) {
    InputCheck check = new InputCheck(tables);
    tables.model().getAgeStructures().forEach(check::ages);
    Set<Variable> seen = new HashSet<>();
    for (int group = 0; group < tables.size(); group++) {
      if (!seen.add(tables.group(group).getVariable())) {
        check.add(group, "%s is listed as two groups. Remove one.");
      } else if (!tables.isPool(group)) {
        check.living(group);
      } else {
        check.pool(group);
      }
    }
    return check.problems;
  }

  private void living(int group) {
    boolean follows = following.contains(tables.group(group));
    double biomass = follows ? 1 : tables.given(group, Literals.GROUP__BIOMASS);
    double efficiency = Rates.efficiency(tables, group);
    if (isNaN(biomass) && aged.contains(tables.group(group))) {
      add(group, "%s is a leading stanza, so it needs a biomass.");
    } else if (isNaN(biomass) && isNaN(efficiency)) {
      add(group, "%s has neither a biomass nor an ecotrophic efficiency (EE). Give one of them.");
    } else if (biomass == 0) {
      add(group, "%s has a biomass of 0. Give a positive one, or leave it blank and give its EE.");
    } else if (isNaN(biomass) && efficiency <= 0) {
      add(group, "%s has an EE of 0, from which no biomass follows. Give its biomass.");
    }
    production(group, !isNaN(biomass) && efficiency > 0);
    if (tables.isConsumer(group)) {
      consumer(group);
    }
  }

  private void production(int group, boolean solvable) {
    double production = Rates.production(tables, group);
    if (production == 0) {
      add(group, "%s has a P/B of 0. Give a positive production rate.");
    } else if (isNaN(production) && !solvable) {
      add(
          group,
          "%s has no production rate (P/B, or PB). Give it, or "
              + (tables.isConsumer(group) ? "its Q/B and P/Q, or " : "")
              + "both its biomass and its EE.");
    }
  }

  private void consumer(int group) {
    double consumption = Rates.consumption(tables, group);
    boolean stanza = aged.contains(tables.group(group));
    if (isNaN(consumption) && !stanza) {
      unknownConsumption(group);
    } else if (!(consumption > 0 && Double.isFinite(consumption))
        && (!stanza || leadingConsumption.contains(tables.group(group)))) {
      add(group, NO_CONSUMPTION + ".");
    }
    if (tables.dietSum(group) == 0) {
      add(
          group,
          "%s is a consumer without a diet. Give it prey or imports, or make it a producer.");
    }
  }

  /** An unknown Q/B needs a prey of its own whose balance has no other use. */
  private void unknownConsumption(int group) {
    hungry.add(group);
    if (!Witnesses.of(tables, hungry).containsKey(group)) {
      hungry.remove(hungry.size() - 1);
      add(group, NO_CONSUMPTION + ", or the biomass, P/B and EE of one of its prey.");
    }
  }

  private void pool(int group) {
    double biomass = tables.given(group, Literals.GROUP__BIOMASS);
    if (biomass == 0) {
      add(group, "%s has a biomass of 0. Give a positive one, or leave it blank to be estimated.");
    } else if (isNaN(biomass) && Rates.production(tables, group) == 0) {
      add(group, "%s has a P/B of 0, from which no biomass follows. Give one, or clear the P/B.");
    }
  }

  private void ages(AgeStructure structure) {
    List<Stanza> stanzas = structure.getStanzas();
    int[] ages = stanzas.stream().mapToInt(Stanza::getFirstAge).sorted().distinct().toArray();
    String name = "The species " + Names.oneLine(structure.getName());
    if (stanzas.size() < 2) {
      add(structure, name + " needs two stanzas or more. Add one, or remove its age structure.");
    } else if (ages.length < stanzas.size() || ages[0] != 0 || ages[1] < 2) {
      add(
          structure,
          name
              + " needs stanzas that start at different ages: one at 0 months, the next at 2 or later.");
    } else if (stanzas.stream().filter(Stanza::isLeading).count() != 1) {
      add(structure, name + " needs exactly one leading stanza, whose biomass and Q/B are given.");
    }
    double accumulation = tables.number(structure, Literals.AGE_STRUCTURE__ACCUMULATION_RATE);
    for (Stanza stanza : stanzas) {
      int group = tables.index(stanza.getGroup());
      if (!aged.add(stanza.getGroup())) {
        add(group, "%s is listed as two stanzas. Remove one.");
      } else if (!tables.isConsumer(group)) {
        add(group, "%s is a stanza, so it must be a consumer.");
      } else if (tables.number(stanza, Literals.STANZA__MORTALITY) + accumulation <= 0) {
        add(group, "The stanza %s needs a mortality Z above its species' loss of biomass.");
      }
      if (stanza == AgeProfile.consumptionLeader(stanzas)) {
        leadingConsumption.add(stanza.getGroup());
      }
      if (!stanza.isLeading()) {
        following.add(stanza.getGroup());
      }
    }
  }

  private void add(int group, String format) {
    add(tables.group(group), format.formatted(tables.name(group)));
  }

  private void add(Element element, String message) {
    problems.add(new TableFault(TableFault.Gravity.INPUT, element, message));
  }
}
