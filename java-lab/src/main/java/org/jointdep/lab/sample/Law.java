package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A distribution of rows of d values. */
public final class Law {
  private final int d;
  private final Function<Draws, double[]> row;

  Law(int d, Function<Draws, double[]> row) {
    this.d = d;
    this.row = row;
  }

  /** Draws n rows, as columns. A sample with a constant column is drawn again. */
  public double[][] sample(int n, Draws draws) {
    double[][] columns = new double[d][n];
    do {
      for (int i = 0; i < n; i++) {
        double[] values = row(draws);
        for (int j = 0; j < d; j++) {
          columns[j][i] = values[j];
        }
      }
    } while (Arrays.stream(columns).anyMatch(Law::constant));
    return columns;
  }

  /** This law's columns, followed by the other's, independent of them. */
  public Law beside(Law other) {
    return new Law(
        d + other.d,
        draws -> {
          double[] values = Arrays.copyOf(row(draws), d + other.d);
          System.arraycopy(other.row(draws), 0, values, d, other.d);
          return values;
        });
  }

  /** This law with every second column negated. */
  public Law mixedSigns() {
    return new Law(
        d,
        draws -> {
          double[] values = row(draws);
          Arrays.setAll(values, j -> j % 2 == 0 ? values[j] : -values[j]);
          return values;
        });
  }

  public Law map(DoubleUnaryOperator change) {
    return new Law(
        d,
        draws -> {
          double[] values = row(draws);
          Arrays.setAll(values, j -> change.applyAsDouble(values[j]));
          return values;
        });
  }

  int d() {
    return d;
  }

  double[] row(Draws draws) {
    return row.apply(draws);
  }

  private static boolean constant(double[] column) {
    return Arrays.stream(column).allMatch(value -> value == column[0]);
  }
}
