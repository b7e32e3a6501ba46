package org.jointdep.internal.scores.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.Frames;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.pairwise.PairSource;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionerTest {
  private final Random random = new Random(1);

  /** Commons Math fits the same regressors by QR, with an indicator for each stratum. */
  @Test
  void residualsAndLeveragesAreThoseOfLeastSquares() {
    int n = 120;
    int[] stratum = IntStream.range(0, n).map(i -> i / 3).toArray();
    int[] level = random.ints(n, 0, 4).toArray();
    double[] y = random.doubles(n).toArray();
    double[][] x = new double[n][39 + 3];
    for (int i = 0; i < n; i++) {
      int row = i;
      Arrays.setAll(x[i], k -> (k < 39 ? stratum[row] == k : level[row] == k - 39) ? 1 : 0);
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.newSampleData(y, x);
    Regression regression =
        new Regression(
            given(new Variable(level, 4, false), Variable.constant(n))
                .within(new Variable(stratum, 40, false)),
            false,
            Job.on(1));
    regression.residualize(y);
    assertThat(y).containsExactly(fit.estimateResiduals(), within(1e-10));
    assertThat(regression.df()).isEqualTo(n - 43);
    double[][] hat = fit.calculateHat().getData();
    assertThat(regression.weight())
        .containsExactly(
            IntStream.range(0, n).mapToDouble(i -> 1 / (1 - hat[i][i])).toArray(), within(1e-9));
  }

  /** Three meetings are expected, so none has a chance near 0.05; their own variance says 1e-8. */
  @Test
  void rareEventsThatNeverMeetAreNoDiscovery() {
    int n = 1_200;
    Variable a = new Variable(IntStream.range(0, n).map(i -> i < 60 ? 1 : 0).toArray(), 2, true);
    Variable b =
        new Variable(IntStream.range(0, n).map(i -> i >= n - 60 ? 1 : 0).toArray(), 2, true);
    Variable z = new Variable(random.ints(n, 0, 3).toArray(), 3, true);
    PairTest pair = Frames.pair(given(z, a, b));
    assertThat(Math.exp(pair.views().logP[PairViews.TREND])).isBetween(0.03, 0.15);
  }

  @Test
  void nothingIsLeftOfAFunctionOfTheGivenColumn() {
    Variable z = new Variable(IntStream.range(0, 400).toArray(), 400, true);
    Variable noise = new Variable(random.ints(400, 0, 50).toArray(), 50, true);
    PairTest pair = Frames.pair(given(z, z, noise));
    assertThat(pair.tested()).isFalse();
    assertThat(pair.rows()).isEqualTo(400);
  }

  /** Each stratum has its own few categories, so the products are far from uncorrelated. */
  @ParameterizedTest
  @CsvSource({"true, 2", "false, 2", "true, 4", "false, 4"})
  void categoriesNestedInTheConditionsKeepTheLevel(boolean asStrata, int groups) {
    int rejected = 0;
    int found = 0;
    for (int sample = 0; sample < 100; sample++) {
      int[] group = random.ints(240, 0, groups).toArray();
      int[] a = Arrays.stream(group).map(g -> 4 * g + random.nextInt(4)).toArray();
      int[] b = Arrays.stream(group).map(g -> 4 * g + random.nextInt(4)).toArray();
      int[] c = IntStream.range(0, 240).map(i -> random.nextBoolean() ? a[i] : b[i]).toArray();
      Variable z = new Variable(group, groups, false);
      List<Variable> columns =
          List.of(a, b, c).stream().map(v -> new Variable(v, 16, false)).toList();
      Variable[] three = columns.toArray(Variable[]::new);
      PairSource pairs =
          PairSource.of(asStrata ? Frames.of(three).within(z) : given(z, three), false, Job.on(1));
      rejected += pairs.pair(0, 1).logP() <= Math.log(0.05) ? 1 : 0;
      found += sample < 10 && pairs.pair(0, 2).logP() <= Math.log(0.05) ? 1 : 0;
    }
    assertThat(rejected).isLessThanOrEqualTo(11);
    assertThat(found).isEqualTo(10);
  }

  private static Frame given(Variable z, Variable... columns) {
    return Frames.of(columns).of(List.of(columns), List.of(z));
  }
}
