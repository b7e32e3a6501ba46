package org.jointdep.internal.auk.fit;

import java.util.Arrays;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jspecify.annotations.Nullable;

/** The checked rows of a fit: all finite, no weight negative and at least one positive. */
public final class Observations {
  final double[] x;
  final double[] y;
  final double[] weights;

  private Observations(double[] x, double[] y, double[] weights) {
    this.x = x;
    this.y = y;
    this.weights = weights;
  }

  /** Checks and copies the rows. Null weights are all 1. Messages count rows from 1. */
  public static Observations of(
      double[] x, double[] y, double @Nullable [] weights, Missing missing) {
    if (x.length != y.length) {
      throw new InputException("x has " + x.length + " values but y has " + y.length);
    }
    if (weights != null && weights.length != x.length) {
      throw new InputException(
          "there are " + weights.length + " weights for " + x.length + " rows");
    }
    String[] names = {"x", "y", "weights"};
    double[][] kept = new double[names.length][x.length];
    int n = 0;
    boolean weighted = false;
    for (int i = 0; i < x.length; i++) {
      double weight = weights == null ? 1 : weights[i];
      double[] row = {x[i], y[i], weight};
      if (missing == Missing.DROP
          && (Double.isNaN(x[i]) || Double.isNaN(y[i]) || Double.isNaN(weight))) {
        continue;
      }
      for (int j = 0; j < row.length; j++) {
        kept[j][n] = finite(row[j], names[j], i + 1);
      }
      if (weight < 0) {
        throw new InputException(
            "weights cannot be negative, but row " + (i + 1) + " has " + weight);
      }
      weighted |= weight > 0;
      n++;
    }
    if (!weighted) {
      throw new InputException(
          n == 0 ? "there are no complete rows to fit" : "all the weights are zero");
    }
    return new Observations(
        Arrays.copyOf(kept[0], n), Arrays.copyOf(kept[1], n), Arrays.copyOf(kept[2], n));
  }

  private static double finite(double value, String name, int row) {
    if (Double.isNaN(value)) {
      throw new InputException(
          name
              + " has a missing value in row "
              + row
              + "; set missing to drop to leave such rows out");
    }
    if (Double.isInfinite(value)) {
      throw new InputException(
          name + " has an infinite value in row " + row + "; a fit needs finite values");
    }
    return value;
  }

  /** Returns a series' value at each row. */
  public double[] fitted(double center, double scale, double[] coefficients) {
    return ChebyshevSeries.predict(center, scale, coefficients, x);
  }

  /** Returns y − fitted. */
  public double[] residuals(double[] fitted) {
    double[] residuals = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      residuals[i] = y[i] - fitted[i];
    }
    return residuals;
  }

  /** Returns Σ weight·residual². */
  public double sumOfSquares(double[] residuals) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      sum += weights[i] * residuals[i] * residuals[i];
    }
    if (!Double.isFinite(sum)) {
      throw new InputException("the residual sum of squares overflows; rescale y or the weights");
    }
    return sum;
  }
}
