package org.jointdep.internal.scores.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frames;
import org.junit.jupiter.api.Test;

class SquaresLawTest {
  @Test
  void momentsAreThoseOfEveryShuffle() {
    // Eleven rows allow two scores. Shuffling the labels visits each arrangement once.
    int[] ordered = {0, 0, 0, 1, 2, 2, 3, 4, 5, 5, 5};
    ScoredColumn scores = Frames.scored(new Variable(ordered, 6, true));
    assertThat(scores.rank()).isEqualTo(2);
    for (long[] sizes : new long[][] {{1, 4, 6}, {2, 9}, {2, 2, 3, 4}}) {
      double[] power = new double[4];
      visit(0, sizes.clone(), new double[sizes.length][2], sizes, ordered, scores, power);
      double mean = power[1] / power[0];
      double variance = power[2] / power[0] - mean * mean;
      double third = power[3] / power[0] - 3 * mean * variance - mean * mean * mean;
      SquaresLaw law =
          SquaresLaw.of(
              ScoredColumn.of(
                      new Binning(
                          new int[0], Arrays.stream(sizes).asDoubleStream().toArray(), false))
                  .projection(1),
              scores.projection(2));
      assertThat(law.mean()).isCloseTo(mean, within(1e-9));
      assertThat(law.variance()).isCloseTo(variance, within(1e-9));
      assertThat(law.skewness()).isCloseTo(third / Math.pow(variance, 1.5), within(1e-8));
    }
  }

  private static void visit(
      int row,
      long[] left,
      double[][] sums,
      long[] sizes,
      int[] level,
      ScoredColumn s,
      double[] power) {
    int n = level.length;
    if (row == n) {
      double squares = 0;
      for (int label = 0; label < sizes.length; label++) {
        for (double sum : sums[label]) {
          squares += sum * sum / (double) sizes[label] * (n - 1) / n;
        }
      }
      for (int k = 0; k < power.length; k++) {
        power[k] += Math.pow(squares, k);
      }
      return;
    }
    for (int label = 0; label < sizes.length; label++) {
      if (left[label] > 0) {
        double[] before = sums[label];
        sums[label] =
            new double[] {before[0] + s.score(0)[level[row]], before[1] + s.score(1)[level[row]]};
        left[label]--;
        visit(row + 1, left, sums, sizes, level, s, power);
        left[label]++;
        sums[label] = before;
      }
    }
  }
}
