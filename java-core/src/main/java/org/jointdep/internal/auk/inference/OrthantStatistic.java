package org.jointdep.internal.auk.inference;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.auk.count.CountSink;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;

/**
 * L = Σ N ln(N/E) over rows and orientations: N other rows lie in an orthant where independence
 * expects E. Since ln E is a sum over columns, Σ N ln E needs only each row's total of N on either
 * side in each column, and without ties those totals are fixed by the margins.
 */
final class OrthantStatistic implements CountSink {
  private final Logarithms logs;
  private final int d;
  private final boolean tied;
  private final double untiedExpectation;

  /** For each column and level, ln of the share of other rows not above it, and not below it. */
  private final double[][] notAbove;

  private final double[][] notBelow;
  private final int[][] levels;
  private final int[][] negatedTotals;
  private final int[] ones;
  private final double[] lowSums;
  private final double[] highSums;
  private double sum;

  OrthantStatistic(List<Margin> margins, Logarithms logs) {
    int n = margins.get(0).n();
    this.logs = logs;
    d = margins.size();
    tied = margins.stream().anyMatch(Margin::tied);
    levels = new int[d][];
    notAbove = new double[d][];
    notBelow = new double[d][];
    for (int j = 0; j < d; j++) {
      Margin margin = margins.get(j);
      notAbove[j] = new double[margin.levels()];
      notBelow[j] = new double[margin.levels()];
      for (int level = 0; level < margin.levels(); level++) {
        notAbove[j][level] = logs.share[margin.below(level + 1)];
        notBelow[j][level] = logs.share[n - margin.below(level)];
      }
    }
    double column = 0;
    for (int count = 2; count <= n; count++) {
      column += 2.0 * (count - 1) * logs.share[count];
    }
    untiedExpectation = d * column + n * (n - 1.0) * logs.others;
    negatedTotals = new int[d][tied ? Math.min(n, 1024) : 0];
    ones = new int[negatedTotals[0].length];
    Arrays.fill(ones, 1);
    lowSums = new double[1 << (d / 2)];
    highSums = new double[1 << (d - d / 2)];
  }

  void start(Sample sample) {
    for (int j = 0; j < d; j++) {
      levels[j] = sample.levels(j);
    }
    sum = tied ? 0 : -untiedExpectation;
  }

  double value() {
    return sum;
  }

  @Override
  public void dense(int[][] counts, int[] rows, int size) {
    for (int code = 0; code < counts.length; code += 2) {
      sum += entropy(counts[code], counts[code + 1], size);
    }
    if (tied) {
      sum -= expectation(counts, rows, ones, size);
    }
  }

  @Override
  public void merged(int[][] counts, int[] rows, int[] copies, int size) {
    double[] entropy = logs.entropy;
    for (int code = 0; code < counts.length; code += 2) {
      int[] first = counts[code];
      int[] second = counts[code + 1];
      double total = 0;
      for (int i = 0; i < size; i++) {
        total += copies[i] * (entropy[first[i]] + entropy[second[i]]);
      }
      sum += total;
    }
    if (tied) {
      sum -= expectation(counts, rows, copies, size);
    }
  }

  private double entropy(int[] first, int[] second, int size) {
    double[] entropy = logs.entropy;
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += entropy[first[i]] + entropy[second[i]];
    }
    return total;
  }

  /** Folds the orientations in half, column by column, leaving each row's total in the first. */
  private double expectation(int[][] counts, int[] rows, int[] copies, int size) {
    for (int j = d - 1; j >= 0; j--) {
      Arrays.fill(negatedTotals[j], 0, size, -(1 << (d - 1)));
      for (int code = 0; code < 1 << j; code++) {
        fold(counts[code], negatedTotals[j], counts[code + (1 << j)], size);
      }
    }
    int[] totals = counts[0];
    long all = 0;
    for (int i = 0; i < size; i++) {
      totals[i] -= 1 << d;
      all += (long) totals[i] * copies[i];
    }
    double expectation = all * logs.others;
    for (int j = 0; j < d; j++) {
      int[] level = levels[j];
      int[] negated = negatedTotals[j];
      double[] plus = notAbove[j];
      double[] minus = notBelow[j];
      for (int i = 0; i < size; i++) {
        int own = level[rows[i]];
        expectation += copies[i] * ((totals[i] - negated[i]) * plus[own] + negated[i] * minus[own]);
      }
    }
    return expectation;
  }

  private static void fold(int[] kept, int[] negatedTotal, int[] negated, int size) {
    for (int i = 0; i < size; i++) {
      kept[i] += negated[i];
    }
    for (int i = 0; i < size; i++) {
      negatedTotal[i] += negated[i];
    }
  }

  @Override
  public void sparse(int row, int[] orientations, int[] counts, int size) {
    double total = 0;
    for (int k = 0; k < size; k++) {
      total += logs.entropy[counts[k]];
    }
    if (tied) {
      sumShares(lowSums, 0, d / 2, row, logs.others);
      sumShares(highSums, d / 2, d, row, 0);
      for (int k = 0; k < size; k++) {
        int code = orientations[k];
        total -=
            (counts[k] - 1) * (lowSums[code & (lowSums.length - 1)] + highSums[code >> (d / 2)]);
      }
    }
    sum += total;
  }

  private void sumShares(double[] sums, int from, int to, int row, double start) {
    sums[0] = start;
    for (int j = from, filled = 1; j < to; j++, filled *= 2) {
      for (int code = 0; code < filled; code++) {
        sums[code + filled] = sums[code] + notBelow[j][levels[j][row]];
        sums[code] += notAbove[j][levels[j][row]];
      }
    }
  }
}
