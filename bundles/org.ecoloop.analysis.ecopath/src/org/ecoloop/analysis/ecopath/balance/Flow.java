package org.ecoloop.analysis.ecopath.balance;

/** Biomass in a year: a fixed amount, plus a rate times the biomass of its group. */
record Flow(double amount, double rate) {
  static final Flow NONE = new Flow(0, 0);

  /** A flow that the tables may give in both ways, of which the rate counts unless it is 0. */
  static Flow either(double amount, double rate) {
    return rate == 0 ? new Flow(amount, 0) : new Flow(0, rate);
  }

  Flow plus(Flow other) {
    return new Flow(amount + other.amount, rate + other.rate);
  }

  /** Without a rate the biomass may be unknown. */
  double at(double biomass) {
    return rate == 0 ? amount : amount + rate * biomass;
  }
}
