package org.jointdep.internal.scores.conditioning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.Sweep;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.TimeGrid;

/**
 * A series' surprises: what a line and its own past leave unexplained. Two series that drift look
 * related, and their surprises do not. The order is the best by AICc, from 0 to min(n/8, 26), which
 * reaches a season of twelve and needs no test for a unit root. The series of a panel share one
 * fit.
 */
public final class Autoregression {
  private static final int MOST_ORDER = 26;

  /** A column with more values is fitted on them; any other, score by score. */
  private static final int COARSE = 12;

  /**
   * A row with a short past takes the fit of a lower order, if its variance is no more than this.
   */
  private static final double NEARLY_AS_GOOD = 1.3;

  /** The constant and the line come before the lags. */
  private static final int FIXED = 2;

  private final int[] previous;
  private final double[] line;
  private final Job job;

  /** From each row's place and its time. */
  public Autoregression(int[] place, double[] time, Job job) {
    this.job = job;
    previous = TimeGrid.previous(place);
    line = standardized(time);
  }

  /**
   * A column's surprises, with a gap where a row has too little past. Ranks will not do for a
   * column of many values, since those of a rising series are just the time. It is fitted on its
   * values, or on their logarithms if that is likelier, without which growing series look related.
   */
  public Variable surprises(Variable column, double[] values, int mostCategories) {
    if (column.ordered() && column.compact().levels() > COARSE) {
      Fit fit = new Fit(values);
      if (Arrays.stream(values).noneMatch(value -> value <= 0)) {
        double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
        Fit logged = new Fit(logs);
        double jacobian = Arrays.stream(fit.common).mapToDouble(row -> 2 * logs[row]).sum();
        fit = logged.criterion + jacobian < fit.criterion ? logged : fit;
      }
      return Variable.ranking(fit.residuals(), true);
    }
    Binning steps = Binning.of(column.counts(null), column.ordered(), mostCategories);
    ScoredColumn scored = ScoredColumn.of(steps);
    int[] step = steps.steps(column.level());
    int[] level = column.level().clone();
    double[][] left = new double[scored.ordered() ? scored.rank() : scored.steps()][];
    for (int k = 0; k < left.length; k++) {
      double[] score = new double[step.length];
      for (int row = 0; row < step.length; row++) {
        score[row] =
            step[row] < 0
                ? Double.NaN
                : scored.ordered() ? scored.score(k)[step[row]] : step[row] == k ? 1 : 0;
      }
      left[k] = new Fit(score).residuals();
      for (int row = 0; row < step.length; row++) {
        level[row] =
            Double.isNaN(left[k][row]) && (k == 0 || !scored.ordered()) ? Variable.GAP : level[row];
        left[k][row] = Double.isNaN(left[k][row]) ? 0 : left[k][row];
      }
    }
    return new Variable(level, column.levels(), column.ordered(), left);
  }

  private static double[] standardized(double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    double spread = spread(values);
    return Arrays.stream(values)
        .map(value -> Double.isFinite(value) ? (value - mean) / spread : Double.NaN)
        .toArray();
  }

  private static double spread(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
  }

  /** The autoregressions of one series. Their orders are compared on the same rows. */
  private final class Fit {
    private final double[] series;

    /** How many steps before each row have a value, or −1 if the row has none itself. */
    private final int[] past;

    private final int[] common;
    private final double[] squares;
    private double criterion = Double.POSITIVE_INFINITY;
    private int order;

    Fit(double[] values) {
      series = standardized(values);
      past = new int[series.length];
      for (int row = 0; row < past.length; row++) {
        past[row] = -1;
        for (int at = row;
            at >= 0 && past[row] < MOST_ORDER && !Double.isNaN(series[at]);
            at = previous[at]) {
          past[row]++;
        }
      }
      int n = rows(0).length;
      int most = Math.min(n / 8, MOST_ORDER);
      // Gaps and short series must leave half the rows to compare the orders on.
      while (most > 0 && 2 * rows(most).length < n) {
        most--;
      }
      common = rows(most);
      squares = new double[most + 1];
      double[][] sums = sums(common, most);
      double m = common.length;
      for (int p = 0; p <= most; p++) {
        squares[p] =
            Math.max(
                1e-12 * m,
                sums[most + FIXED][most + FIXED] - Dots.dot(slopes(sums, p), sums[most + FIXED]));
        int k = p + FIXED + 1;
        double aicc = m * FastMath.log(squares[p] / m) + 2 * k * m / Math.max(1e-9, m - k - 1);
        order = aicc < criterion ? p : order;
        criterion = Math.min(criterion, aicc);
      }
      criterion += 2 * m * FastMath.log(spread(values));
    }

    /** NaN where a row has too little past, and exactly 0 where the past leaves only rounding. */
    double[] residuals() {
      double[] left = new double[series.length];
      Arrays.fill(left, Double.NaN);
      for (int p = order; p >= 0 && squares[p] <= NEARLY_AS_GOOD * squares[order]; p--) {
        int[] rows = rows(p);
        double[] slopes = slopes(sums(rows, p), p);
        for (int row : rows) {
          if (Double.isNaN(left[row])) {
            double residual = series[row] - Dots.dot(slopes, regressors(row, p));
            left[row] = Math.abs(residual) < 1e-9 ? 0 : residual;
          }
        }
      }
      return left;
    }

    private int[] rows(int p) {
      return IntStream.range(0, past.length).filter(row -> past[row] >= p).toArray();
    }

    /** The constant, the line, p earlier values and last the row's own. */
    private double[] regressors(int row, int p) {
      if (row % 4096 == 4095) {
        job.checkpoint();
      }
      double[] x = new double[FIXED + p + 1];
      x[0] = 1;
      x[1] = line[row];
      for (int lag = 0, at = previous[row]; lag < p; lag++, at = previous[at]) {
        x[FIXED + lag] = series[at];
      }
      x[FIXED + p] = series[row];
      return x;
    }

    private double[][] sums(int[] rows, int p) {
      double[][] sums = new double[FIXED + p + 1][FIXED + p + 1];
      for (int row : rows) {
        double[] x = regressors(row, p);
        for (int a = 0; a < x.length; a++) {
          Dots.add(sums[a], x[a], x);
        }
      }
      return sums;
    }

    private static double[] slopes(double[][] sums, int p) {
      double[][] inverse = new double[FIXED + p][];
      Arrays.setAll(inverse, a -> Arrays.copyOf(sums[a], inverse.length));
      Sweep.invert(
          inverse, IntStream.range(0, inverse.length).mapToDouble(a -> sums[a][a]).toArray());
      return Arrays.stream(inverse)
          .mapToDouble(row -> Dots.dot(row, sums[sums.length - 1]))
          .toArray();
    }
  }
}
