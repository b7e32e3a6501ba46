package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of nested views, in an order that starts with the trend and makes each view a
 * prefix. If they are correlated, each is freed of the earlier ones by Cholesky's method.
 */
final class Block {
  /** The null correlation of two coefficients; 0 if either is not in use. */
  @FunctionalInterface
  interface Correlation {
    double of(int first, int second);
  }

  private static final int W = Basis.STRIDE;

  static final Block CURVE = new Block(IntStream.range(0, W).toArray(), new int[] {2, 4, 8}, null);

  static final Block REVERSE_CURVE =
      new Block(IntStream.range(0, W).map(i -> i * W).toArray(), CURVE.ends, null);

  static final Block PATCH = new Block(shells(), new int[] {16, 36}, null);

  /** A coefficient with less of its variance left than this would rest on a few rows. */
  private static final double LEAST_LEFT = 0.25;

  /** Each coefficient's place in the pair's table. */
  final int[] order;

  /** The length of each view's prefix. */
  final int[] ends;

  /** The packed Cholesky factor, with one over its diagonal. */
  private final double @Nullable [] factor;

  private Block(int[] order, int[] ends, double @Nullable [] factor) {
    this.order = order;
    this.ends = ends;
    this.factor = factor;
  }

  /** This block for correlated coefficients, less those that the earlier ones nearly fix. */
  Block decorrelating(Correlation correlation) {
    int[] kept = new int[order.length];
    int[] keptEnds = new int[ends.length];
    double[] lower = new double[Moments.packed(order.length, 0)];
    int count = 0;
    for (int view = 0, k = 0; view < ends.length; view++) {
      for (; k < ends[view]; k++) {
        int row = Moments.packed(count, 0);
        double left = correlation.of(order[k], order[k]);
        for (int j = 0, above = 0; j < count && left >= LEAST_LEFT; j++, above += j) {
          double entry = correlation.of(order[k], kept[j]) - dot(lower, row, lower, above, j);
          lower[row + j] = entry * lower[above + j];
          left -= lower[row + j] * lower[row + j];
        }
        if (left >= LEAST_LEFT) {
          lower[row + count] = 1 / Math.sqrt(left);
          kept[count++] = order[k];
        }
      }
      keptEnds[view] = count;
    }
    return new Block(Arrays.copyOf(kept, count), keptEnds, lower);
  }

  /** The block's uncorrelated coefficients, from the pair's table, at the start of z. */
  double[] coefficients(double[] table, double[] z) {
    for (int k = 0, row = 0; k < order.length; k++, row += k) {
      z[k] = table[order[k]];
      if (factor != null) {
        z[k] = (z[k] - dot(factor, row, z, 0, k)) * factor[row + k];
      }
    }
    return z;
  }

  private static double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[aFrom + k] * b[bFrom + k];
    }
    return sum;
  }

  private static int[] shells() {
    IntStream.Builder order = IntStream.builder();
    for (int shell = 0; shell < 6; shell++) {
      for (int k = 0; k < shell; k++) {
        order.add(k * W + shell).add(shell * W + k);
      }
      order.add(shell * W + shell);
    }
    return order.build().toArray();
  }
}
