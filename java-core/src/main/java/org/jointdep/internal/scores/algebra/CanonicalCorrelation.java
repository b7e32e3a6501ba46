package org.jointdep.internal.scores.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The largest canonical correlation of two sets of orthonormal scores.
 *
 * @param squared its square
 * @param left the combination of the first set that reaches it, to some scale
 * @param right that of the second
 */
@SuppressWarnings("ArrayRecordComponent")
public record CanonicalCorrelation(double squared, double[] left, double[] right) {
  /** Two near-equal correlations slow the iteration, but then either is nearly right. */
  private static final int MOST_STEPS = 2000;

  private static final double MOST_WORK = 1e9;

  /** Up to this many columns, squaring a matrix is cheaper than the many steps that it saves. */
  private static final int SMALL = 8;

  /** From the scores' correlations, by power iteration. */
  public static CanonicalCorrelation of(double[][] block) {
    int across = block[0].length;
    double[] vector = block.length == 1 ? block[0].clone() : start(block, across);
    double[] left = new double[block.length];
    double steps =
        across <= SMALL || block.length == 1
            ? 1
            : Math.min(MOST_STEPS, MOST_WORK / block.length / across);
    double value = 0;
    for (int step = 0; step < steps; step++) {
      Dots.scale(vector, 1 / Math.sqrt(Math.max(Double.MIN_NORMAL, Dots.dot(vector, vector))));
      for (int row = 0; row < left.length; row++) {
        left[row] = Dots.dot(block[row], vector);
      }
      Arrays.fill(vector, 0);
      for (int row = 0; row < left.length; row++) {
        Dots.add(vector, left[row], block[row]);
      }
      double earlier = value;
      value = Dots.dot(left, left);
      if (value - earlier <= 1e-11 * value) {
        break;
      }
    }
    return new CanonicalCorrelation(value, left, vector);
  }

  /**
   * A high power P of the block's Gram matrix has rank 1, so that tr(P²) = tr(P)², and its rows
   * then point along the answer. A large block gets a start that no table's pattern is at right
   * angles to.
   */
  private static double[] start(double[][] block, int size) {
    if (size > SMALL || size == 1) {
      return IntStream.range(0, size).mapToDouble(k -> 1 / Math.sqrt(k + Math.E)).toArray();
    }
    double[][] power = new double[size][size];
    double trace = 0;
    for (double[] row : block) {
      trace += Dots.dot(row, row);
      for (int i = 0; i < size; i++) {
        Dots.add(power[i], row[i], row);
      }
    }
    double[][] next = new double[size][size];
    int longest = 0;
    for (int step = 0; step < 30 && trace > 1e-100 && (step == 0 || trace < 1 - 1e-5); step++) {
      double scale = 1 / (trace * trace);
      trace = 0;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          next[i][j] = Dots.dot(power[i], power[j]) * scale;
          next[j][i] = next[i][j];
        }
        trace += next[i][i];
        longest = i == 0 || next[i][i] > next[longest][longest] ? i : longest;
      }
      double[][] used = power;
      power = next;
      next = used;
    }
    return power[longest];
  }
}
