package org.ecoloop.analysis.ensemble.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.algebra.LuLanes;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.numerics.exact.RouthHurwitz;
import org.ecoloop.numerics.linear.Reachability;

/** A strong component of a model. A draw is stable exactly when each of its components is. */
final class Component {
  private final Sampler sampler;
  private final int[] members;
  private final int[] effects;
  private final int[] rows;
  private final int[] columns;

  private Component(Sampler sampler, int[] members) {
    this.sampler = sampler;
    this.members = members;
    List<LinkPrior> all = sampler.prior().effects();
    int[] inside = new int[all.size()];
    int count = 0;
    for (int e = 0; e < all.size(); e++) {
      if (local(all.get(e).to()) >= 0 && local(all.get(e).from()) >= 0) {
        inside[count++] = e;
      }
    }
    effects = Arrays.copyOf(inside, count);
    rows = new int[count];
    columns = new int[count];
    for (int k = 0; k < count; k++) {
      rows[k] = local(effect(k).to());
      columns[k] = local(effect(k).from());
    }
  }

  /** The components whose stability is in question, the smallest first. */
  static List<Component> doubtful(Sampler sampler) {
    Prior prior = sampler.prior();
    List<Component> components = new ArrayList<>();
    for (int[] members : new Reachability(prior.pattern()).components()) {
      Component component = new Component(sampler, members);
      if (!component.isLoneAndDamped()) {
        int place = components.size();
        while (place > 0 && components.get(place - 1).size() > members.length) {
          place--;
        }
        components.add(place, component);
      }
    }
    return components;
  }

  private int local(int variable) {
    return Arrays.binarySearch(members, variable);
  }

  private LinkPrior effect(int k) {
    return sampler.prior().effects().get(effects[k]);
  }

  private boolean isLoneAndDamped() {
    return size() == 1
        && links() == 1
        && effect(0).sign() < 0
        && effect(0).isCertain()
        && effect(0).magnitude() == Magnitude.UNIT;
  }

  /** Whether all its draws are the same. */
  boolean isFixed() {
    for (int k = 0; k < links(); k++) {
      if (!effect(k).isFixed()) {
        return false;
      }
    }
    return true;
  }

  int size() {
    return members.length;
  }

  int links() {
    return effects.length;
  }

  int row(int link) {
    return rows[link];
  }

  int column(int link) {
    return columns[link];
  }

  LuLanes elimination() {
    return new LuLanes(size(), rows, columns);
  }

  /**
   * Whether no draw can be stable: all are one unstable matrix, or nothing is damped, or a Hurwitz
   * determinant vanishes at a random point and so, by the Schwartz-Zippel lemma, everywhere.
   */
  boolean isNeverStable() {
    if (isFixed()) {
      return !MatrixStability.isStable(matrix(0));
    }
    SplittableRandom random = new SplittableRandom(0);
    BigInteger[][] generic = new BigInteger[size()][size()];
    for (BigInteger[] row : generic) {
      Arrays.fill(row, BigInteger.ZERO);
    }
    boolean damped = false;
    for (int k = 0; k < links(); k++) {
      generic[rows[k]][columns[k]] = BigInteger.valueOf(random.nextLong());
      damped |= rows[k] == columns[k] && effect(k).sign() <= 0;
    }
    return !damped || RouthHurwitz.isDegenerate(generic);
  }

  double[][] matrix(long draw) {
    double[][] matrix = new double[size()][size()];
    for (int k = 0; k < links(); k++) {
      matrix[rows[k]][columns[k]] = sampler.strength(effects[k], draw);
    }
    return matrix;
  }

  /**
   * Writes link k of each draw to {@code cells[slots[k]]}, scaled so that the squared Frobenius
   * norm is the size. Overflow leaves zeros or NaN, which no fast test decides.
   */
  void load(long[] draws, int count, double[][] cells, int[] slots, double[] scratch) {
    Lanes.fill(scratch, 0, count);
    for (int k = 0; k < links(); k++) {
      sampler.fill(effects[k], draws, count, cells[slots[k]]);
      Lanes.addProduct(scratch, cells[slots[k]], cells[slots[k]], count);
    }
    scaleFactors(scratch, size(), count);
    for (int slot : slots) {
      Lanes.multiply(cells[slot], cells[slot], scratch, count);
    }
  }

  private static void scaleFactors(double[] squares, double size, int count) {
    for (int i = 0; i < count; i++) {
      squares[i] = Math.sqrt(size / squares[i]);
    }
  }
}
