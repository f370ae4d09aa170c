package org.ecoloop.equations.graph;

import java.util.Locale;

/** What a node of a {@link Graph} computes. A leaf has an index or a number, and no operands. */
public enum Op {
  NUMBER(0),
  TIME(0),
  INPUT(0),
  PARAMETER(0),
  /** A variable's unharvested value, kept behind the parameters. */
  UNHARVESTED(0),
  /** A factor of an output in a reverse pass. */
  WEIGHT(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  GATE(2),
  SELECT(3),
  LESS(2),
  ATMOST(2),
  EQUAL(2),
  POW(2),
  MIN(2),
  MAX(2),
  ATAN2(2),
  EXP(1),
  LOG(1),
  LOG10(1),
  SQRT(1),
  ABS(1),
  SIGNUM(1),
  FLOOR(1),
  CEIL(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  /** The value of a series that is held between rows; the second operand says where it lies. */
  HELD(2),
  /** The value of a series on the straight lines through its rows. */
  LINEAR(2),
  /** The derivative of LINEAR. */
  SLOPE(2);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** The name of its static method: in {@link Branches}, {@link LookupTables} or Math. */
  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean branches() {
    return this == GATE || this == SELECT || compares();
  }

  /** Whether it reads one of the graph's {@link LookupTables}. */
  public boolean looksUp() {
    return this == HELD || this == LINEAR || this == SLOPE;
  }

  public boolean compares() {
    return this == LESS || this == ATMOST || this == EQUAL;
  }

  /** Whether its value is constant between jumps, so that its derivative is zero. */
  boolean isStep() {
    return compares()
        || this == SIGNUM
        || this == FLOOR
        || this == CEIL
        || this == HELD
        || this == SLOPE;
  }

  /** The value for these operands, of which it ignores those that it does not have. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case GATE -> Branches.gate(a, b);
      case SELECT -> Branches.select(a, b, c);
      case LESS -> Branches.less(a, b);
      case ATMOST -> Branches.atmost(a, b);
      case EQUAL -> Branches.equal(a, b);
      case POW -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGNUM -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      default -> throw new IllegalStateException(this + " is a leaf or a lookup");
    };
  }
}
