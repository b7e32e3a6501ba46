package org.jointdep.internal.auk.inference;

import java.util.List;

/** A test's statistic and p-value, with the p-values of its parts if it has any. */
public record TestOutcome(double statistic, double pValue, List<Double> parts) {}
