package org.ecoloop.formats.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.End;
import org.ecoloop.model.Feeding;
import org.ecoloop.model.Ids;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Names;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** Turns positive links from the eaten to the eater into predator-prey links. */
final class FeedingLinks {
  private final boolean all;
  private final Map<List<Variable>, Boolean> marked = new HashMap<>();

  /** Takes whether every positive link is a feeding link, unless it is marked otherwise. */
  FeedingLinks(boolean all) {
    this.all = all;
  }

  void mark(LineEnd effect, boolean feeds) {
    marked.put(effect.key(), feeds);
  }

  boolean includes(LineEnd effect) {
    return effect.sign() == Sign.POSITIVE && marked.getOrDefault(effect.key(), all);
  }

  /** Gives the eaten their losses. No two of the lines' effects may be the same link. */
  void apply(List<Interaction> lines, Ids ids, Notices notices) {
    if (!all && marked.isEmpty()) {
      return;
    }
    Map<List<Variable>, LineEnd> effects = new HashMap<>();
    List<LineEnd> meals = new ArrayList<>();
    for (Interaction line : lines) {
      for (End end : End.values()) {
        LineEnd effect = new LineEnd(line, end);
        if (effect.sign() != Sign.NONE) {
          effects.put(effect.key(), effect);
        }
        if (includes(effect)) {
          meals.add(effect);
        }
      }
    }
    if (all && effects.size() > meals.size()) {
      notices.add(
          "Only plain positive links were read as feeding links; the others keep their signs.");
    }
    List<LineEnd> hidden = new ArrayList<>();
    for (LineEnd meal : meals) {
      LineEnd back = effects.get(meal.opposite().key());
      if (back == null) {
        meal.opposite().setSign(Sign.NEGATIVE);
      } else if (back.sign() != Sign.NEGATIVE) {
        declare(meal, ids);
        if (includes(back)) {
          hidden.add(meal);
        }
      }
    }
    signNetEffects(hidden, notices);
  }

  /** Signs the meals whose gain falls on the same link as a loss. */
  private static void signNetEffects(List<LineEnd> meals, Notices notices) {
    List<String> cannibals = new ArrayList<>();
    List<String> pairs = new ArrayList<>();
    for (LineEnd meal : meals) {
      String eaten = meal.key().get(0).getLabel();
      String eater = meal.key().get(1).getLabel();
      meal.setSign(eaten.equals(eater) ? Sign.NEGATIVE : Sign.UNKNOWN);
      if (eaten.equals(eater)) {
        cannibals.add(eater);
      } else if (eaten.compareTo(eater) < 0) {
        pairs.add(eaten + " with " + eater);
      }
    }
    if (!cannibals.isEmpty()) {
      notices.add("Cannibalism is drawn as a negative self-effect: %s.", Names.listed(cannibals));
    }
    if (!pairs.isEmpty()) {
      notices.add(
          "Species that eat each other have effects of unknown sign: %s.", Names.listed(pairs));
    }
  }

  private static void declare(LineEnd meal, Ids ids) {
    Feeding feeding = ids.assign(EcoloopFactory.eINSTANCE.createFeeding());
    feeding.setEats(true);
    if (meal.end() == End.TARGET) {
      meal.line().setTargetFeeding(feeding);
    } else {
      meal.line().setSourceFeeding(feeding);
    }
  }
}
