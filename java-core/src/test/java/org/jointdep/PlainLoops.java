package org.jointdep;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** The definitions, by plain double loops on the raw values: the judge of the fast code. */
public final class PlainLoops {
  private PlainLoops() {}

  public static int[] counts(double[][] x, int code) {
    int n = x[0].length;
    int[] counts = new int[n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        boolean inside = true;
        for (int j = 0; j < x.length && inside; j++) {
          inside = (j < 16 && ((code >> j) & 1) == 1) ? x[j][k] >= x[j][i] : x[j][k] <= x[j][i];
        }
        counts[i] += inside ? 1 : 0;
      }
    }
    return counts;
  }

  public static double g(double t, int d) {
    return t == 0 ? 1 : t == 1 ? 0 : Gamma.regularizedGammaP(d, -Math.log(t));
  }

  public static double area(double[][] x, int code) {
    int n = x[0].length;
    return Arrays.stream(counts(x, code)).mapToDouble(c -> g((double) c / n, x.length)).sum() / n;
  }

  public static double[] areas(double[][] x) {
    double[] areas = new double[1 << x.length];
    Arrays.setAll(areas, code -> area(x, code));
    return areas;
  }

  public static double[] midRanks(double[] column) {
    return Arrays.stream(column)
        .map(
            v ->
                Arrays.stream(column).filter(w -> w < v).count()
                    + (Arrays.stream(column).filter(w -> w == v).count() + 1) / 2.0)
        .toArray();
  }

  public static double[][] folded(double[][] x) {
    double middle = (x[0].length + 1) / 2.0;
    return Arrays.stream(x)
        .map(column -> Arrays.stream(midRanks(column)).map(r -> Math.abs(r - middle)).toArray())
        .toArray(double[][]::new);
  }

  /** L = Σ N ln(N/E) over rows and orientations. */
  public static double orthant(double[][] x) {
    double sum = 0;
    for (int code = 0; code < 1 << x.length; code++) {
      int[][] alone = new int[x.length][];
      for (int j = 0; j < x.length; j++) {
        alone[j] = counts(new double[][] {x[j]}, (code >> j) & 1);
      }
      sum += likelihoodRatio(counts(x, code), alone);
    }
    return sum;
  }

  /** Q = Σ N ln(N/E) over rows, for boxes. */
  public static double local(double[][] x) {
    int n = x[0].length;
    int w = 1;
    while (Math.pow(2.0 * w, x.length) < 3 * Math.pow(n, x.length - 1)) {
      w++;
    }
    double[][] ranks = Arrays.stream(x).map(PlainLoops::midRanks).toArray(double[][]::new);
    int[] inBox = new int[n];
    int[][] alone = new int[x.length][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        int all = 1;
        for (int j = 0; j < x.length; j++) {
          int near = Math.abs(ranks[j][k] - ranks[j][i]) <= w ? 1 : 0;
          alone[j][i] += near;
          all &= near;
        }
        inBox[i] += all;
      }
    }
    return likelihoodRatio(inBox, alone);
  }

  private static double likelihoodRatio(int[] joint, int[][] alone) {
    double others = joint.length - 1;
    double sum = 0;
    for (int i = 0; i < joint.length; i++) {
      double expected = others;
      for (int[] column : alone) {
        expected *= (column[i] - 1) / others;
      }
      sum += joint[i] == 1 ? 0 : (joint[i] - 1) * Math.log((joint[i] - 1) / expected);
    }
    return sum;
  }

  public static double tauB(double[] x, double[] y) {
    double sum = 0;
    double untiedX = 0;
    double untiedY = 0;
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        int dx = x[i] > x[k] ? 1 : x[i] < x[k] ? -1 : 0;
        int dy = y[i] > y[k] ? 1 : y[i] < y[k] ? -1 : 0;
        sum += dx * dy;
        untiedX += dx * dx;
        untiedY += dy * dy;
      }
    }
    return sum / Math.sqrt(untiedX * untiedY);
  }
}
