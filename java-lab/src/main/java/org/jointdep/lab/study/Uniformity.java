package org.jointdep.lab.study;

import java.util.List;

/** How far p-values from independent data are from uniform, over their whole range. */
final class Uniformity {
  /** Uniform p-values fail each one-sided check once in this many studies. */
  private static final double ONE_IN = 2_000;

  private final double[] sorted;
  private final double step;

  /** The p-values are multiples of {@code step}, or continuous if that is 0. */
  Uniformity(List<Double> pValues, double step) {
    this.sorted = pValues.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    this.step = step;
  }

  /** The most by which the share of p-values up to some level exceeds that level. */
  double excess() {
    double most = 0;
    for (int k = 0; k < sorted.length; k++) {
      most = Math.max(most, (k + 1.0) / sorted.length - sorted[k]);
    }
    return most;
  }

  /** The most by which that share falls short, at a level that a p-value can take. */
  double shortfall() {
    double most = 0;
    for (int k = 0; k < sorted.length; k++) {
      most = Math.max(most, sorted[k] - step - (double) k / sorted.length);
    }
    return most;
  }

  /** The larger of the two, negative if it is the shortfall. */
  double gap() {
    return excess() >= shortfall() ? excess() : -shortfall();
  }

  /** The gap that chance allows among so many samples, by Massart's inequality. */
  static double allowed(double samples) {
    return Math.sqrt(Math.log(ONE_IN) / (2 * samples));
  }
}
