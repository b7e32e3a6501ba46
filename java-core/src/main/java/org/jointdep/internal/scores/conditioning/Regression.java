package org.jointdep.internal.scores.conditioning;

import java.util.Arrays;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.Sweep;
import org.jointdep.internal.scores.design.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Weighted least squares on {@link Regressors} and a constant for each stratum. The constants are
 * absorbed by centring, so any number of strata costs no more than one.
 */
public final class Regression {
  /**
   * Up to this many regressors that are not 0 are listed once and kept, since each is read often.
   */
  private static final int MOST_KEPT = 1 << 21;

  private final Job job;
  private final Regressors basis;
  private final Row[] kept;
  private final int[] starts;
  private final double @Nullable [] mass;
  private final double[] total;
  private final double[][] inverse;
  private final double[] weight;
  private final double rows;
  private final int rank;

  /** The regression on a frame's strata and given columns. */
  Regression(Frame frame, boolean lean, Job job) {
    this.job = job;
    int n = frame.rows();
    double[] count = frame.design().count();
    starts = frame.strata().starts();
    mass = frame.design().mass();
    total = frame.strata().counts(mass);
    rows = count == null ? n : Dots.sum(count);
    basis = new Regressors(frame.given(), frame.strata(), mass, lean);
    inverse = new double[basis.size()][basis.size()];
    kept = new Row[basis.size() > 0 && (long) n * basis.width() <= MOST_KEPT ? n : 0];
    Arrays.setAll(kept, i -> new Row().list(i));
    Row scratch = new Row();
    for (int i = 0; i < n && basis.size() > 0; i++) {
      Row row = read(i, scratch);
      for (int a = 0; a < row.count; a++) {
        row.addTo(inverse[row.index[a]], mass(i) * row.value[a], a + 1);
      }
    }
    for (int a = 0; a < inverse.length; a++) {
      for (int b = 0; b < a; b++) {
        inverse[b][a] = inverse[a][b];
      }
    }
    double[] scale = new double[basis.size()];
    Arrays.setAll(scale, a -> inverse[a][a]);
    for (int s = 0; s < total.length; s++) {
      double[] mean = mean(s, scratch);
      for (int a = 0; a < mean.length; a++) {
        add(inverse[a], -total[s] * mean[a], mean);
      }
    }
    rank = Sweep.invert(inverse, scale);
    weight = new double[n];
    for (int s = 0; s < total.length; s++) {
      weigh(s, scratch, frame.design().weight());
    }
  }

  /** The number of rows, each counted as often as it occurs. */
  public double rows() {
    return rows;
  }

  /** The number of regressors, besides the strata's constants. */
  public int rank() {
    return rank;
  }

  /** The number of rows less the number of regressors and constants. */
  public double df() {
    return rows - total.length - rank;
  }

  /** Where each stratum's rows start, and last the number of rows. */
  int[] starts() {
    return starts;
  }

  double @Nullable [] mass() {
    return mass;
  }

  /** 1/(1 − h) for a row of leverage h, and 0 for a row that is fitted exactly. */
  double[] weight() {
    return weight;
  }

  /** Replaces each column by its residuals. */
  public void residualize(double[]... columns) {
    Arrays.stream(columns).forEach(this::centre);
    if (basis.size() == 0) {
      return;
    }
    Row scratch = new Row();
    double[][] slopes = new double[columns.length][basis.size()];
    for (int i = 0; i < weight.length; i++) {
      Row row = read(i, scratch);
      for (int c = 0; c < columns.length; c++) {
        row.addTo(slopes[c], mass(i) * columns[c][i], row.count);
      }
    }
    Arrays.setAll(slopes, c -> solve(slopes[c]));
    for (int i = 0; i < weight.length; i++) {
      Row row = read(i, scratch);
      for (int c = 0; c < columns.length; c++) {
        columns[c][i] -= row.times(slopes[c], row.count);
      }
    }
    Arrays.stream(columns).forEach(this::centre);
  }

  private double mass(int row) {
    return mass == null ? 1 : mass[row];
  }

  private void centre(double[] column) {
    for (int s = 0; s < total.length; s++) {
      double sum = 0;
      for (int i = starts[s]; i < starts[s + 1]; i++) {
        sum += mass(i) * column[i];
      }
      double mean = sum / total[s];
      for (int i = starts[s]; i < starts[s + 1]; i++) {
        column[i] -= mean;
      }
    }
  }

  /** With m the stratum's mean row, h = ω (1/Σω + (x − m)ᵀ G⁻¹ (x − m)). */
  private void weigh(int stratum, Row scratch, double @Nullable [] omega) {
    double[] mean = mean(stratum, scratch);
    double[] solved = solve(mean);
    double base = 1 / total[stratum] + Dots.dot(mean, solved);
    for (int i = starts[stratum]; i < starts[stratum + 1]; i++) {
      Row row = read(i, scratch);
      double leverage = base - 2 * row.times(solved, row.count);
      for (int a = 0; a < row.count; a++) {
        double[] line = inverse[row.index[a]];
        leverage += row.value[a] * (2 * row.times(line, a) + row.value[a] * line[row.index[a]]);
      }
      weight[i] = Sweep.weight(omega == null ? leverage : omega[i] * leverage);
    }
  }

  private double[] mean(int stratum, Row scratch) {
    double[] mean = new double[basis.size()];
    for (int i = starts[stratum]; i < starts[stratum + 1] && mean.length > 0; i++) {
      Row row = read(i, scratch);
      row.addTo(mean, mass(i) / total[stratum], row.count);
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
      Dots.add(sum, factor, values);
    }
  }

  private Row read(int row, Row scratch) {
    if (row % 2048 == 2047) {
      job.checkpoint();
    }
    return kept.length > 0 ? kept[row] : scratch.list(row);
  }

  /**
   * The regressors of one row that are not 0, in rising order. Its sums stop before {@code end}.
   */
  private final class Row {
    final int[] index = new int[basis.width()];
    final double[] value = new double[basis.width()];
    int count;

    Row list(int row) {
      count = basis.list(row, index, value);
      return this;
    }

    void addTo(double[] sum, double factor, int end) {
      for (int a = 0; a < end; a++) {
        sum[index[a]] += factor * value[a];
      }
    }

    double times(double[] vector, int end) {
      double sum = 0;
      for (int a = 0; a < end; a++) {
        sum += value[a] * vector[index[a]];
      }
      return sum;
    }
  }
}
