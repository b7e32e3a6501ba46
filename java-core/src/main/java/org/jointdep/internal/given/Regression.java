package org.jointdep.internal.given;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.score.Variable;

/**
 * Least squares on a {@link Basis} and a constant for each stratum. The constants are absorbed by
 * centring, so any number of strata costs no more than one.
 */
final class Regression {
  private final Basis basis;
  private final int[] starts;
  private final double[][] inverse;
  private final double[] weight;
  private final int df;

  /** The rows have no gaps, and are sorted by stratum. */
  Regression(List<Variable> given, Variable strata) {
    int[] stratum = strata.level();
    int n = stratum.length;
    starts =
        IntStream.rangeClosed(0, n)
            .filter(row -> row == 0 || row == n || stratum[row] != stratum[row - 1])
            .toArray();
    basis = new Basis(given, strata);
    inverse = new double[basis.size()][basis.size()];
    Row row = new Row();
    for (int i = 0; i < n; i++) {
      row.read(i);
      for (int a = 0; a < row.count; a++) {
        double[] line = inverse[row.index[a]];
        for (int b = 0; b < row.count; b++) {
          line[row.index[b]] += row.value[a] * row.value[b];
        }
      }
    }
    double[] scale = new double[basis.size()];
    Arrays.setAll(scale, a -> inverse[a][a]);
    for (int s = 0; s < strata(); s++) {
      double[] mean = mean(s, row);
      for (int a = 0; a < mean.length; a++) {
        add(inverse[a], -(starts[s + 1] - starts[s]) * mean[a], mean);
      }
    }
    df = n - strata() - Sweep.invert(inverse, scale);
    weight = new double[n];
    for (int s = 0; s < strata(); s++) {
      weigh(s, row);
    }
  }

  /** The number of rows less the number of regressors. */
  int df() {
    return df;
  }

  int strata() {
    return starts.length - 1;
  }

  /** A stratum's first row; the number of rows for {@code strata()}. */
  int start(int stratum) {
    return starts[stratum];
  }

  /** 1/(1 − h) for a row of leverage h, and 0 for a row that is fitted exactly. */
  double[] weight() {
    return weight;
  }

  /** Replaces each column by its residuals. */
  void residualize(double[]... columns) {
    Arrays.stream(columns).forEach(this::centre);
    if (basis.size() == 0) {
      return;
    }
    Row row = new Row();
    double[][] slopes = new double[columns.length][basis.size()];
    for (int i = 0; i < weight.length; i++) {
      row.read(i);
      for (int c = 0; c < columns.length; c++) {
        row.addTo(slopes[c], columns[c][i]);
      }
    }
    Arrays.setAll(slopes, c -> solve(slopes[c]));
    for (int i = 0; i < weight.length; i++) {
      row.read(i);
      for (int c = 0; c < columns.length; c++) {
        columns[c][i] -= row.times(slopes[c]);
      }
    }
    Arrays.stream(columns).forEach(this::centre);
  }

  private void centre(double[] column) {
    for (int s = 0; s < strata(); s++) {
      double sum = 0;
      for (int i = starts[s]; i < starts[s + 1]; i++) {
        sum += column[i];
      }
      double mean = sum / (starts[s + 1] - starts[s]);
      for (int i = starts[s]; i < starts[s + 1]; i++) {
        column[i] -= mean;
      }
    }
  }

  /** With m the stratum's mean row, h = 1/size + (x − m)ᵀ G⁻¹ (x − m). */
  private void weigh(int stratum, Row row) {
    double[] mean = mean(stratum, row);
    double[] solved = solve(mean);
    double base = 1.0 / (starts[stratum + 1] - starts[stratum]) + Sweep.dot(mean, solved);
    for (int i = starts[stratum]; i < starts[stratum + 1]; i++) {
      row.read(i);
      double leverage = base - 2 * row.times(solved);
      for (int a = 0; a < row.count; a++) {
        leverage += row.value[a] * row.times(inverse[row.index[a]]);
      }
      weight[i] = Sweep.weight(leverage);
    }
  }

  private double[] mean(int stratum, Row row) {
    double[] mean = new double[basis.size()];
    for (int i = starts[stratum]; i < starts[stratum + 1]; i++) {
      row.read(i);
      row.addTo(mean, 1.0 / (starts[stratum + 1] - starts[stratum]));
    }
    return mean;
  }

  private double[] solve(double[] right) {
    double[] solved = new double[right.length];
    for (int a = 0; a < right.length; a++) {
      add(solved, right[a], inverse[a]);
    }
    return solved;
  }

  private static void add(double[] sum, double factor, double[] values) {
    if (factor != 0) {
      Sweep.add(sum, factor, values);
    }
  }

  /** The regressors of one row that are not 0. */
  private final class Row {
    final int[] index = new int[basis.width()];
    final double[] value = new double[basis.width()];
    int count;

    void read(int row) {
      count = basis.list(row, index, value);
    }

    void addTo(double[] sum, double factor) {
      for (int a = 0; a < count; a++) {
        sum[index[a]] += factor * value[a];
      }
    }

    double times(double[] vector) {
      double sum = 0;
      for (int a = 0; a < count; a++) {
        sum += value[a] * vector[index[a]];
      }
      return sum;
    }
  }
}
