package org.ecoloop.analysis.ensemble.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.numerics.linear.Reachability;

/**
 * Effects tied together by orderings. Their strengths are drawn again until the orderings hold. A
 * chain of like effects is sorted instead, which gives the same distribution at any length.
 */
final class OrderedGroup {
  private static final int RAREST = 10_000;
  private static final int SUCCESSES_NEEDED = 20;

  private final Sampler sampler;
  private final int[] members;
  private final Ordering[] orderings;

  /** For a chain of like effects, how many members are weaker than each; otherwise null. */
  private final int[] ranks;

  private OrderedGroup(Sampler sampler, int[] members, Reachability weakerThan) {
    this.sampler = sampler;
    this.members = members;
    orderings =
        sampler.prior().orderings().stream()
            .filter(ordering -> Arrays.binarySearch(members, ordering.weaker()) >= 0)
            .toArray(Ordering[]::new);
    int[] below = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      for (int other : members) {
        below[i] += other != members[i] && weakerThan.reaches(other, members[i]) ? 1 : 0;
      }
    }
    boolean chain = IntStream.of(below).distinct().count() == members.length;
    ranks = chain && membersAreAlike() ? below : null;
    if (ranks == null) {
      requireFeasible();
    }
  }

  /**
   * Tries the hardest case, in which all links are present, so that no draw can search for ever.
   */
  private void requireFeasible() {
    int successes = 0;
    for (int attempt = 0; successes < SUCCESSES_NEEDED; attempt++) {
      if (attempt == SUCCESSES_NEEDED * RAREST) {
        throw new UnmetOrderingException(members[0], "hold in fewer than 1 in 10,000 tries");
      }
      successes += holds(0, attempt, true) ? 1 : 0;
    }
  }

  /** The group of each effect; null for an effect that no ordering names. */
  static OrderedGroup[] byEffect(Sampler sampler) {
    int count = sampler.prior().effects().size();
    List<Ordering> orderings = sampler.prior().orderings();
    OrderedGroup[] groups = new OrderedGroup[count];
    if (orderings.isEmpty()) {
      return groups;
    }
    boolean[][] directed = new boolean[count][count];
    boolean[][] tied = new boolean[count][count];
    for (Ordering ordering : orderings) {
      directed[ordering.stronger()][ordering.weaker()] = true;
      tied[ordering.stronger()][ordering.weaker()] = true;
      tied[ordering.weaker()][ordering.stronger()] = true;
    }
    Reachability weakerThan = new Reachability(directed);
    for (Ordering ordering : orderings) {
      if (weakerThan.reaches(ordering.stronger(), ordering.weaker())) {
        throw new UnmetOrderingException(ordering.weaker(), "make it weaker than itself");
      }
    }
    for (int[] members : new Reachability(tied).components()) {
      if (members.length > 1) {
        OrderedGroup group = new OrderedGroup(sampler, members, weakerThan);
        IntStream.of(members).forEach(member -> groups[member] = group);
      }
    }
    return groups;
  }

  private boolean membersAreAlike() {
    List<LinkPrior> effects = sampler.prior().effects();
    Magnitude first = effects.get(members[0]).magnitude();
    return !first.isFixed()
        && IntStream.of(members)
            .mapToObj(effects::get)
            .allMatch(effect -> effect.isCertain() && effect.magnitude().equals(first));
  }

  double magnitude(int effect, long draw) {
    if (ranks != null) {
      return orderStatistic(ranks[Arrays.binarySearch(members, effect)], draw);
    }
    int attempt = 0;
    while (!holds(draw, attempt, false)) {
      attempt++;
    }
    return sampler.attempt(effect, draw, attempt);
  }

  private double orderStatistic(int rank, long draw) {
    double floor = Double.NEGATIVE_INFINITY;
    for (int passed = 0; passed <= rank; ) {
      double next = Double.POSITIVE_INFINITY;
      int ties = 0;
      for (int member : members) {
        double value = sampler.attempt(member, draw, 0);
        if (value > floor && value <= next) {
          ties = value == next ? ties + 1 : 1;
          next = value;
        }
      }
      floor = next;
      passed += ties;
    }
    return floor;
  }

  private boolean holds(long draw, int attempt, boolean allPresent) {
    for (Ordering ordering : orderings) {
      int weaker = ordering.weaker();
      int stronger = ordering.stronger();
      if (sampler.attempt(weaker, draw, attempt) >= sampler.attempt(stronger, draw, attempt)
          && (allPresent || sampler.isPresent(weaker, draw) && sampler.isPresent(stronger, draw))) {
        return false;
      }
    }
    return true;
  }
}
