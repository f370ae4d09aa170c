package org.ecoloop.analysis.ecopath.ecosim;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ecopath.balance.AgeProfile;
import org.ecoloop.model.EcoloopPackage.Literals;

/**
 * The monthly cohorts of one age-structured species during a run: each survives and grows by its
 * stanza's present losses and intake, all age by a month, and the spawners give the recruits. In
 * Rpath a fish's appetite follows its weight; in EwE, its age.
 */
final class Cohorts {
  /**
   * The most by which Rpath lets spawning rise, which keeps recruits nearly in proportion to it.
   */
  private static final double SPAWNING_LIMIT = 10_000;

  /** What falls below this share of its balanced value is lost, before it underflows. */
  static final double GONE = 1e-100;

  private final AgeProfile profile;
  private final boolean ewe;
  private final double[] numbers;
  private final double[] weights;
  private final double[] baseWeights;
  private final double[] baseHunger;
  private final double[] growth;
  private final double[] spawningShares;
  private final double[] baseAppetites;
  private final double[] baseRations;
  private final double[] baseMeanWeights;
  private final double[] scales;
  private final double[] appetites;
  private final double retained;
  private final double exponent;
  private final double maturity;
  private final double recruitmentPower;
  private final double baseRecruits;
  private final double baseSpawners;

  Cohorts(AgeProfile profile, Flows flows) {
    this.profile = profile;
    ewe = flows.tables().followsEwe();
    numbers = profile.numbers();
    weights = profile.weights();
    baseWeights = profile.weights();
    retained = Math.max(0, 1 - profile.trait(Literals.AGE_STRUCTURE__GROWTH_RATE) / 4);
    exponent = profile.trait(Literals.AGE_STRUCTURE__GROWTH_EXPONENT);
    maturity = profile.trait(Literals.AGE_STRUCTURE__WEIGHT_AT_MATURITY);
    recruitmentPower = profile.trait(Literals.AGE_STRUCTURE__RECRUITMENT_POWER);
    baseHunger = Arrays.stream(weights).map(weight -> Math.pow(weight, exponent)).toArray();
    double accumulation = ewe ? profile.trait(Literals.AGE_STRUCTURE__ACCUMULATION_RATE) : 0;
    baseRecruits = numbers[0] * Math.exp(accumulation / 12);
    baseAppetites = each(profile::appetite);
    baseRations =
        each(
            stanza ->
                (ewe ? flows.intake(profile.group(stanza)) : profile.intake(stanza))
                    / baseAppetites[stanza]);
    baseMeanWeights = each(this::meanWeight);
    // EwE balances with the biomass that it stored, which rounding has moved from the profile's.
    scales =
        each(stanza -> flows.balance().biomass(profile.group(stanza)) / profile.biomass(stanza));
    appetites = baseAppetites.clone();
    growth = new double[numbers.length];
    spawningShares = new double[numbers.length];
    int last = numbers.length - 1;
    for (int stanza = 0; stanza < profile.size(); stanza++) {
      for (int age = profile.from(stanza); age < profile.to(stanza); age++) {
        growth[age] =
            (weights[Math.min(last, age + 1)] - retained * weights[age]) / baseRations[stanza];
        spawningShares[age] = profile.spawningShare(stanza);
      }
    }
    if (!ewe) {
      // Rpath takes the growth of the last age from this young one.
      growth[last] = growth[profile.from(profile.size() - 1) - 2];
    }
    baseSpawners = spawners(0);
  }

  /** Multiplies the numbers of a stanza. */
  void scale(int stanza, double factor) {
    for (int age = profile.from(stanza); age < profile.to(stanza); age++) {
      numbers[age] *= factor;
    }
    appetites[stanza] *= factor;
  }

  /** Gives a stanza this biomass by its numbers. An empty one gets its balanced ages back. */
  void force(int stanza, double biomass) {
    if (!(biomass(stanza) > 0)) {
      int from = profile.from(stanza);
      int count = profile.to(stanza) - from;
      System.arraycopy(profile.numbers(), from, numbers, from, count);
      System.arraycopy(baseWeights, from, weights, from, count);
      appetites[stanza] = baseAppetites[stanza];
    }
    scale(stanza, biomass / biomass(stanza));
  }

  /** Lets a stanza live through a month at this yearly mortality and this yearly intake. */
  void live(int stanza, double mortality, double intake) {
    double survival = Math.exp(-mortality / 12);
    // In an empty stanza, the weightless recruits get the balanced ration to start on.
    double ration = appetites[stanza] > 0 ? intake / appetites[stanza] : baseRations[stanza];
    int end = profile.to(stanza);
    for (int age = profile.from(stanza); age < end; age++) {
      double left = numbers[age] * survival;
      numbers[age] = left < GONE * baseRecruits ? 0 : left;
      weights[age] = retained * weights[age] + growth[age] * ration;
    }
  }

  /**
   * Ends a month that all stanzas have lived through. The two oldest ages merge.
   *
   * @param forcing a factor on the eggs
   */
  void ageAndSpawn(double forcing) {
    double spawning = baseSpawners > 0 ? spawners(1) / baseSpawners : 1;
    int last = numbers.length - 1;
    double merged = numbers[last] + numbers[last - 1];
    if (merged > 0) {
      weights[last] =
          (numbers[last] * weights[last] + numbers[last - 1] * weights[last - 1]) / merged;
    }
    numbers[last] = merged;
    System.arraycopy(numbers, 0, numbers, 1, last - 1);
    System.arraycopy(weights, 0, weights, 1, last - 1);
    double eggs = ewe ? spawning : SPAWNING_LIMIT * spawning / (SPAWNING_LIMIT - 1 + spawning);
    numbers[0] = baseRecruits * Math.pow(eggs * forcing, recruitmentPower);
    weights[0] = 0;
    Arrays.setAll(
        appetites,
        stanza -> profile.moment(stanza, numbers, ewe ? baseHunger : weights, ewe ? 1 : exponent));
  }

  double biomass(int stanza) {
    return scales[stanza] * profile.moment(stanza, numbers, weights, 1);
  }

  /** A stanza's appetite over its balanced value. */
  double relativeAppetite(int stanza) {
    return appetites[stanza] / baseAppetites[stanza];
  }

  /** The mean weight of a stanza's fish over its balanced value; 1 if there are none. */
  double relativeWeight(int stanza) {
    return biomass(stanza) > 0 ? meanWeight(stanza) / baseMeanWeights[stanza] : 1;
  }

  private double meanWeight(int stanza) {
    return profile.moment(stanza, numbers, weights, 1)
        / profile.moment(stanza, numbers, weights, 0);
  }

  /** The eggs of cohorts that have lived so many months beyond their places. */
  private double spawners(int lived) {
    boolean fixed = profile.hasFixedFecundity();
    double sum = 0;
    for (int place = 0; place < numbers.length; place++) {
      int age = Math.min(numbers.length - 1, place + lived);
      double weight = fixed ? baseWeights[age] : weights[place];
      sum += weight > maturity ? numbers[place] * (weight - maturity) * spawningShares[age] : 0;
    }
    return sum;
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, profile.size()).mapToDouble(value).toArray();
  }
}
