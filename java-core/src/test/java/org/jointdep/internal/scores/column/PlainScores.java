package org.jointdep.internal.scores.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;

/** An ordered column's scores row by row, straight from their definition. */
public final class PlainScores {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private PlainScores() {}

  /** Each score in each row; 0 in a gap. */
  public static List<double[]> of(int[] level) {
    return unbinned(binned(level));
  }

  /** More than 128 levels go into the bins of their mid-ranks, which are even in the arcsine. */
  private static int[] binned(int[] level) {
    int[] sorted = Arrays.stream(level).filter(value -> value >= 0).sorted().toArray();
    double[] middle = new double[sorted[sorted.length - 1] + 1];
    int[] size = new int[middle.length];
    for (int place = 0; place < sorted.length; place++) {
      middle[sorted[place]] += (2.0 * place + 1) / sorted.length - 1;
      size[sorted[place]]++;
    }
    return Arrays.stream(sorted).distinct().count() <= 128
        ? level
        : Arrays.stream(level)
            .map(
                v ->
                    v < 0
                        ? v
                        : 64 + (int) Math.rint(Math.asin(middle[v] / size[v]) * 128 / Math.PI))
            .toArray();
  }

  static List<double[]> unbinned(int[] level) {
    int[] sorted = Arrays.stream(level).filter(value -> value >= 0).sorted().toArray();
    int n = sorted.length;
    List<double[]> scores = new ArrayList<>();
    scores.add(Arrays.stream(level).mapToDouble(value -> value >= 0 ? 1 : 0).toArray());
    for (int k = 1; k <= 8; k++) {
      double[] sum = new double[sorted[n - 1] + 1];
      double[] size = new double[sum.length];
      for (int place = 0; place < n; place++) {
        sum[sorted[place]] += function(k, (place + 0.5) / n);
        size[sorted[place]]++;
      }
      double[] score =
          Arrays.stream(level).mapToDouble(v -> v < 0 ? 0 : sum[v] / size[v]).toArray();
      for (double[] earlier : scores) {
        double along = dot(score, earlier) / n;
        Arrays.setAll(score, row -> score[row] - along * earlier[row]);
      }
      double spread = Math.sqrt(dot(score, score) / n);
      if (spread < 1e-8) {
        continue;
      }
      Arrays.setAll(score, row -> score[row] / spread);
      double fourth = Arrays.stream(score).map(value -> Math.pow(value, 4)).sum() / n;
      boolean heavy = fourth > Math.max(3, Math.sqrt(n) / 2) + 1e-9;
      if (k > 1 && (heavy || scores.size() > n / 5)) {
        break;
      }
      scores.add(score);
    }
    return scores.subList(1, scores.size());
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int row = 0; row < a.length; row++) {
      sum += a[row] * b[row];
    }
    return sum;
  }

  private static double function(int k, double u) {
    return switch (k) {
      case 1 -> NORMAL.inverseCumulativeProbability(0.5 + 0.96 * (u - 0.5));
      case 2 -> (u - 0.5) * (u - 0.5);
      default -> Math.cos(k * Math.PI * u);
    };
  }
}
