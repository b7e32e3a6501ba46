package org.jointdep.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Options;

/** The map's p-values against plain loops over {@link PlainScores}. */
class PlainMapTest {
  @Property(tries = 60, seed = "2718")
  void aPairsPValueIsTheHarmonicMeanOfItsViews(
      @ForAll @IntRange(min = 20, max = 400) int n, @ForAll long seed) {
    int[][] level = draw(n, seed);
    List<double[]> a = PlainScores.of(level[0]);
    List<double[]> b = PlainScores.of(level[1]);
    double sum = 40 / tail(a, b, 0, 1, 1);
    for (int k : new int[] {2, 4, 8}) {
      sum += (k == 2 ? 4 : 1) * (1 / tail(a, b, 0, 1, k) + 1 / tail(a, b, 0, k, 1));
    }
    sum += 6 / (a.size() > 1 && b.size() > 1 ? tail(a, b, 1, 2, 2) : tail(a, b, 0, 1, 1));
    sum += 2 / tail(a, b, 0, 4, 4) + 2 / tail(a, b, 0, 6, 6);
    assertThat(Math.log(map(level).pair("V1", "V2").pValue()))
        .isCloseTo(Math.log(62 / sum), within(1e-4));
  }

  @Property(tries = 20, seed = "2718")
  void aTriplesPValueIsTheLargestOfThreeRegressions(
      @ForAll @IntRange(min = 60, max = 200) int n, @ForAll long seed) {
    int[][] level = draw(n, seed);
    double largest = 0;
    boolean rare =
        Arrays.stream(level)
            .anyMatch(
                column ->
                    Arrays.stream(PlainScores.of(column).get(0)).map(a -> Math.pow(a, 4)).sum()
                        > 3 * n);
    for (int k = 0; k < 3; k++) {
      List<double[]> a = PlainScores.of(level[(k + 1) % 3]);
      List<double[]> b = PlainScores.of(level[(k + 2) % 3]);
      List<double[]> regressors = new ArrayList<>(a.stream().limit(3).toList());
      regressors.addAll(b.stream().limit(3).toList());
      double[][] x = new double[n][];
      Arrays.setAll(x, i -> regressors.stream().mapToDouble(score -> score[i]).toArray());
      OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
      fit.newSampleData(PlainScores.of(level[k]).get(0), x);
      double[] own = fit.estimateResiduals();
      fit.newSampleData(
          IntStream.range(0, n).mapToDouble(i -> a.get(0)[i] * b.get(0)[i]).toArray(), x);
      double[] product = fit.estimateResiduals();
      double[][] hat = fit.calculateHat().getData();
      int df = n - 1 - regressors.size();
      double variance =
          Math.max(
              IntStream.range(0, n)
                  .mapToDouble(i -> Math.pow(own[i] * product[i], 2) / (1 - hat[i][i]))
                  .sum(),
              rare ? PlainScores.dot(own, own) * PlainScores.dot(product, product) / df : 0);
      double t = Math.abs(PlainScores.dot(own, product)) / Math.sqrt(variance);
      largest = Math.max(largest, 2 * new TDistribution(null, df).cumulativeProbability(-t));
    }
    assertThat(map(level).interactions().get(0).pValue()).isCloseTo(largest, within(1e-6));
  }

  /** The first column has many levels, so that no table is 2 × 2. */
  private static int[][] draw(int n, long seed) {
    Random random = new Random(seed);
    double[] z = random.doubles(n).toArray();
    int[][] level = new int[3][n];
    for (int j = 0; j < 3; j++) {
      int levels = j == 0 ? 30 : new int[] {2, 5, 1000}[random.nextInt(3)];
      Arrays.setAll(
          level[j], i -> (int) (levels * Math.pow(0.3 * z[i] + 0.7 * random.nextDouble(), 1.3)));
      level[j][j] = 0;
      level[j][j + 3] = 1;
    }
    return level;
  }

  private static MapResult map(int[][] level) {
    double[][] columns =
        Arrays.stream(level)
            .map(c -> Arrays.stream(c).asDoubleStream().toArray())
            .toArray(double[][]::new);
    return JointDep.dependenceMap(
        Data.ofColumns(columns), Options.defaults().withIndex(false).withPermutations(1));
  }

  private static double tail(List<double[]> a, List<double[]> b, int from, int rows, int columns) {
    double n = a.get(0).length;
    double sum = 0;
    int df = 0;
    for (double[] one : a.subList(from, Math.min(rows, a.size()))) {
      for (double[] other : b.subList(from, Math.min(columns, b.size()))) {
        double c = Math.sqrt(n - 1) * PlainScores.dot(one, other) / n;
        double gamma = third(one) * third(other) / Math.sqrt(n);
        double g = Math.abs(gamma);
        double size = Math.abs(c);
        double tamed = 6 / g * (Math.cbrt(1 + g * size / 2) - 1) + g / 6;
        sum += Math.pow(gamma * c > 1e-7 ? Math.min(size, tamed) : size, 2);
        df++;
      }
    }
    return Gamma.regularizedGammaQ(df / 2.0, sum / 2);
  }

  private static double third(double[] score) {
    return Arrays.stream(score).map(value -> value * value * value).average().orElseThrow();
  }
}
