package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.RateStructure;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Kind;

/**
 * The conditions for a steady state: a model's rates, with the roles of its variables and its
 * conserved totals, which hold for all values of the controls. Immutable.
 */
public final class SteadySystem {
  private final Dynamics dynamics;
  private final int[] controls;
  private final VectorFunction rates;
  private final double[] start;
  private final double[] known;
  private final Role[] roles;
  private final boolean[] perCapita;
  private final int[] candidates;
  private final List<ConservedTotal> totals;
  private final boolean weightsVary;
  private final double[] scales;
  private final double pace;

  private SteadySystem(Dynamics dynamics, int[] controls, boolean holdsAbsent) {
    this.dynamics = dynamics;
    this.controls = controls.clone();
    rates = steadyRates(dynamics, controls);
    start = dynamics.initialState(1);
    known = new double[start.length];
    roles = new Role[start.length];
    perCapita = new boolean[start.length];
    Arrays.fill(known, Double.NaN);
    RateStructure structure = holdConstants(holdsAbsent);
    assignRoles(structure);
    // A dependent variable comes last, and a stock is better solved for by its own rate.
    candidates =
        IntStream.concat(
                Arrays.stream(moving()).filter(i -> perCapita[i]),
                Arrays.stream(moving()).filter(i -> !perCapita[i]))
            .toArray();
    List<ConservedTotal> fixed = totalsOf(structure);
    List<ConservedTotal> general = controls.length == 0 ? fixed : totalsUnder(unrelatedControls());
    weightsVary = general.size() > fixed.size();
    totals = weightsVary ? general : fixed;
    totals.forEach(total -> perCapita[total.dependent()] = false);
    double[] entries = new double[rates.jacobianPattern().size()];
    rates.evaluator().jacobian(0, inputs(), entries);
    pace = pace(rates.jacobianPattern(), entries);
    scales = Arrays.stream(start).map(Math::abs).toArray();
    completeScales(entries);
    widen(scales);
  }

  /** The equations, with the parameters of these indices as controls. */
  public static SteadySystem of(Dynamics dynamics, int... controls) {
    return new SteadySystem(dynamics, controls, false);
  }

  /** The same system, in which a stock that starts at zero is constant and so cannot invade. */
  public SteadySystem holdingAbsentStocks() {
    boolean any = IntStream.range(0, size()).anyMatch(i -> roles[i] == Role.STOCK && start[i] == 0);
    return any ? new SteadySystem(dynamics, controls, true) : this;
  }

  /** The length of a delay cannot be an input; then no control is one. */
  private static VectorFunction steadyRates(Dynamics dynamics, int[] controls) {
    VectorFunction steady = dynamics.rates().steady();
    try {
      return steady.withControls(controls);
    } catch (InputException e) {
      return steady;
    }
  }

  private RateStructure holdConstants(boolean holdsAbsent) {
    double[] parameters = dynamics.parameterValues();
    Arrays.stream(controls).forEach(control -> parameters[control] = Double.NaN);
    RateStructure structure = new RateStructure(dynamics, parameters, known);
    boolean more = false;
    for (int i = 0; i < size(); i++) {
      if (roles[i] == null
          && (structure.isConstant(i)
              || holdsAbsent
                  && start[i] == 0
                  && structure.rateAtZero(i) == 0
                  && !structure.isLogarithm(i))) {
        roles[i] = Role.CONSTANT;
        known[i] = start[i];
        more = true;
      }
    }
    return more ? holdConstants(holdsAbsent) : structure;
  }

  private void assignRoles(RateStructure structure) {
    boolean[] driven = new boolean[size()];
    for (int i : moving()) {
      double atZero = structure.rateAtZero(i);
      perCapita[i] = atZero == 0 && !structure.isLogarithm(i);
      driven[i] = Double.isNaN(atZero);
      boolean signed = structure.isLogarithm(i) || !isEcological(i) && !(atZero >= 0);
      roles[i] = start[i] < 0 || signed ? Role.SIGNED : perCapita[i] ? Role.STOCK : Role.POOL;
    }
    spreadSigns(structure, driven);
  }

  /** A pool that a negative amount feeds can turn negative too. */
  private void spreadSigns(RateStructure structure, boolean[] driven) {
    Sparsity pattern = rates.jacobianPattern();
    for (boolean spreads = true; spreads; ) {
      spreads = false;
      for (int i = 0; i < size(); i++) {
        for (int k = pattern.rowStart(i); driven[i] && k < pattern.rowStart(i + 1); k++) {
          int j = pattern.column(k);
          boolean negative = j < size() && roles[j] == Role.SIGNED && isEcological(j);
          if (negative && roles[i] == Role.POOL && !structure.isLogarithm(j)) {
            roles[i] = Role.SIGNED;
            spreads = true;
          }
        }
      }
    }
  }

  private List<ConservedTotal> totalsOf(RateStructure structure) {
    return structure.conservedSums(candidates).entrySet().stream()
        .map(sum -> new ConservedTotal(sum.getKey(), sum.getValue()))
        .toList();
  }

  private List<ConservedTotal> totalsUnder(double[] values) {
    double[] parameters = dynamics.parameterValues();
    for (int c = 0; c < controls.length; c++) {
      parameters[controls[c]] = values[c];
    }
    return totalsOf(new RateStructure(dynamics, parameters, known));
  }

  /** Transcendental values, at which no terms cancel that do not cancel at all values. */
  private double[] unrelatedControls() {
    return IntStream.range(0, controls.length)
        .mapToDouble(c -> 1 / Math.log(c + Math.PI))
        .toArray();
  }

  private double[] inputs() {
    double[] inputs = Arrays.copyOf(start, size() + controls.length);
    System.arraycopy(controlValues(), 0, inputs, size(), controls.length);
    return inputs;
  }

  /** The fastest rate in a loop of one or two variables, which their units do not change. */
  static double pace(Sparsity pattern, double[] entries) {
    double fastest = 0;
    for (int i = 0; i < pattern.rows(); i++) {
      for (int k = pattern.rowStart(i); k < pattern.rowStart(i + 1); k++) {
        int j = pattern.column(k);
        double rate = j > i ? 0 : Math.sqrt(Math.abs(entries[k] * entry(pattern, entries, j, i)));
        fastest = rate > fastest && Double.isFinite(rate) ? rate : fastest;
      }
    }
    return fastest;
  }

  static double entry(Sparsity pattern, double[] entries, int row, int column) {
    for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
      if (pattern.column(k) == column) {
        return entries[k];
      }
    }
    return 0;
  }

  /**
   * A variable that starts at zero has no size of its own. It takes what flows into it within the
   * time scale, or else the amount at which it matters to another variable.
   */
  private void completeScales(double[] entries) {
    int[] lacking = IntStream.range(0, size()).filter(i -> scales[i] == 0).toArray();
    double[] inflows = new double[size()];
    if (lacking.length > 0) {
      rates.evaluator().values(0, inputs(), inflows);
    }
    Sparsity pattern = rates.jacobianPattern();
    double time = pace > 0 ? 1 / pace : 1;
    for (int round = 0; round < lacking.length; round++) {
      for (int i : Arrays.stream(lacking).filter(each -> scales[each] == 0).toArray()) {
        double fed = time * Math.abs(inflows[i]);
        double felt = 0;
        for (int j = 0; j < size(); j++) {
          if (scales[j] > 0) {
            fed += time * Math.abs(entry(pattern, entries, i, j)) * scales[j];
            felt += time * Math.abs(entry(pattern, entries, j, i)) / scales[j];
          }
        }
        double size = fed > 0 ? fed : 1 / felt;
        scales[i] = Double.isFinite(size) ? size : 0;
      }
    }
    Arrays.setAll(scales, i -> scales[i] > 0 ? scales[i] : 1);
  }

  /** Gives each dependent variable the scale of its total, whose rounding errors it bears. */
  void widen(double[] sizes) {
    for (ConservedTotal total : totals) {
      for (int i = 0; i < size(); i++) {
        double share = Math.abs(total.weights()[i]) * sizes[i];
        sizes[total.dependent()] = Math.max(sizes[total.dependent()], share);
      }
    }
  }

  boolean hasTotals() {
    return !totals.isEmpty();
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public int size() {
    return start.length;
  }

  /** The indices of the controls among the parameters. */
  public int[] controls() {
    return controls.clone();
  }

  /** The values that the model gives the controls. */
  public double[] controlValues() {
    double[] all = dynamics.parameterValues();
    return Arrays.stream(controls).mapToDouble(control -> all[control]).toArray();
  }

  /** The rates at a constant state and at time zero. */
  public VectorFunction rates() {
    return rates;
  }

  /** The initial values, with 1 for any that is missing. */
  public double[] start() {
    return start.clone();
  }

  public Role role(int variable) {
    return roles[variable];
  }

  public boolean isEcological(int variable) {
    return dynamics.variables().get(variable).kind() == Kind.ECOLOGICAL;
  }

  /** Whether the variable changes and cannot be negative, so that zero means that it is lost. */
  public boolean isPopulation(int variable) {
    return roles[variable] == Role.STOCK || roles[variable] == Role.POOL;
  }

  public int[] populations() {
    return IntStream.range(0, size()).filter(this::isPopulation).toArray();
  }

  /** The variables that are not constant. */
  public int[] moving() {
    return IntStream.range(0, size()).filter(i -> roles[i] != Role.CONSTANT).toArray();
  }

  /** The ecological variables that are constant at zero. */
  public int[] absent() {
    return IntStream.range(0, size()).filter(i -> known[i] == 0 && isEcological(i)).toArray();
  }

  /** Whether the variable stays at zero once it is there, and no total determines it. */
  public boolean isPerCapita(int variable) {
    return perCapita[variable];
  }

  /** Whether no population is negative. */
  public boolean isFeasible(double[] state) {
    return IntStream.range(0, size()).noneMatch(i -> isPopulation(i) && state[i] < 0);
  }

  /** The conserved totals under these controls, which matter if one is, say, a yield. */
  public List<ConservedTotal> totals(double... values) {
    List<ConservedTotal> own = weightsVary ? totalsUnder(values) : totals;
    boolean alike =
        own == totals
            || own.stream()
                .map(ConservedTotal::dependent)
                .toList()
                .equals(totals.stream().map(ConservedTotal::dependent).toList());
    return alike ? own : totals;
  }

  boolean weightsVary() {
    return weightsVary;
  }

  /** A positive first guess at the size of a variable, in its own unit. */
  public double scale(int variable) {
    return scales[variable];
  }

  public double[] scales() {
    return scales.clone();
  }

  /** The fastest rate of response at the initial values; zero if there is none. */
  double pace() {
    return pace;
  }
}
