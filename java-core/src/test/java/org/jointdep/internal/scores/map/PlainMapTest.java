package org.jointdep.internal.scores.map;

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
import org.jointdep.internal.scores.column.PlainScores;
import org.jointdep.internal.scores.law.Tails;

/** The map's p-values against plain loops over {@link PlainScores}. */
class PlainMapTest {
  @Property(tries = 60, seed = "2718")
  void aPairsPValueIsTheHarmonicMeanOfItsViews(
      @ForAll @IntRange(min = 20, max = 400) int n, @ForAll long seed) {
    int[][] level = draw(n, seed);
    List<double[]> a = PlainScores.of(level[0]);
    List<double[]> b = PlainScores.of(level[1]);
    boolean[] smooth = {smooth(level[0]), smooth(level[1])};
    double sum = 48 / tail(a, b, 0, 1, 1, smooth);
    for (int k : new int[] {2, 4, 8}) {
      sum += (k == 2 ? 4 : 1) * (1 / tail(a, b, 0, 1, k, smooth) + 1 / tail(a, b, 0, k, 1, smooth));
    }
    sum +=
        6
            / (a.size() > 1 && b.size() > 1
                ? tail(a, b, 1, 2, 2, smooth)
                : tail(a, b, 0, 1, 1, smooth));
    sum += 2 / tail(a, b, 0, 4, 4, smooth) + 2 / tail(a, b, 0, 6, 6, smooth);
    assertThat(Math.log(map(level).pair("V1", "V2").pValue()))
        .isCloseTo(Math.log(70 / sum), within(1e-4));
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

  /** The deviates of single coefficients are held to the Poisson law in their own test. */
  private static double tail(
      List<double[]> a, List<double[]> b, int from, int rows, int columns, boolean[] smooth) {
    double n = a.get(0).length;
    double sum = 0;
    int df = 0;
    for (double[] one : a.subList(from, Math.min(rows, a.size()))) {
      for (double[] other : b.subList(from, Math.min(columns, b.size()))) {
        double c = Math.sqrt(n - 1) * PlainScores.dot(one, other) / n;
        double skew = moment(one, 3) * moment(other, 3) * Math.sqrt(n - 1) / (n - 2);
        sum += Math.pow(Tails.deviate(c, skew, kurtosis(one, other)), 2);
        df++;
      }
    }
    boolean light = (df == 1 && from == 0) ? (smooth[0] || smooth[1]) : (smooth[0] && smooth[1]);
    int rank = from > 0 ? 1 : Math.min(Math.min(rows, a.size()), Math.min(columns, b.size()));
    double perSquare = -kurtosis(a.get(0), b.get(0)) / (6 * rank);
    if (light && sum > df + 2 && perSquare > 0) {
      double share = Math.min(0.85, sum * perSquare);
      sum *= Math.max(1, -Math.log(1 - share) / share * (1 - (df + 2) * perSquare / 2));
    }
    return Gamma.regularizedGammaQ(df / 2.0, sum / 2);
  }

  /** The excess kurtosis of a sum of products under shuffling (Pitman 1937). */
  private static double kurtosis(double[] a, double[] b) {
    double n = a.length;
    double both = ((n + 1) * moment(a, 4) - 3 * (n - 1)) * ((n + 1) * moment(b, 4) - 3 * (n - 1));
    return both * (n - 1) / ((n + 1) * n * (n - 2) * (n - 3)) - 6 / (n + 1);
  }

  private static boolean smooth(int[] level) {
    return Arrays.stream(level)
        .allMatch(v -> 10 * Arrays.stream(level).filter(w -> w == v).count() <= level.length);
  }

  private static double moment(double[] score, int power) {
    return Arrays.stream(score).map(value -> Math.pow(value, power)).average().orElseThrow();
  }
}
