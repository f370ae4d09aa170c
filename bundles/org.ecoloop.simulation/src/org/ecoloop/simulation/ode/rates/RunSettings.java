package org.ecoloop.simulation.ode.rates;

import java.util.function.ObjDoubleConsumer;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;

/**
 * What a run integrates, and how exactly.
 *
 * @param ratesAndOutputs its inputs begin with those of the rates, as lags are numbered in the
 *     order they are met
 * @param history null without delays
 * @param absoluteTolerance NaN if there is none
 * @param schedule writes the controls' values at a time
 */
public record RunSettings(
    Dynamics dynamics,
    VectorFunction rates,
    VectorFunction ratesAndOutputs,
    VectorFunction history,
    double tolerance,
    double absoluteTolerance,
    double extinctionThreshold,
    long stepLimit,
    int controlCount,
    ObjDoubleConsumer<double[]> schedule,
    double[] breaks) {}
