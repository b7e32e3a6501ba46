package org.jointdep.internal.scores.effect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** A confidence level, as the numbers that intervals need. Threads may share one. */
public final class Confidence {
  private final double level;
  private final double normal;
  private final Map<Double, Double> student = new ConcurrentHashMap<>();

  public Confidence(double level) {
    this.level = level;
    normal = Math.sqrt(2) * Erf.erfInv(level);
  }

  /** How many standard errors an interval reaches to each side, on these degrees of freedom. */
  double deviate(double freedom) {
    return Double.isInfinite(freedom)
        ? normal
        : student.computeIfAbsent(
            freedom,
            df -> new TDistribution(null, df).inverseCumulativeProbability((1 + level) / 2));
  }

  double deviate() {
    return normal;
  }

  /** The mean of a Poisson count that could still have come out as 0. */
  double unseenRows() {
    return -FastMath.log((1 - level) / 2);
  }
}
