package org.jointdep.internal.map;

import static org.jointdep.internal.map.Side.CUBE;
import static org.jointdep.internal.map.Side.FEATURES;
import static org.jointdep.internal.map.Side.SQUARE;

import java.io.Serializable;

/**
 * The sums of products of two columns' features, over some of their complete rows. They are exact,
 * so the rows may come in any order and any parts. With the two {@link Side}s they give all of the
 * pair's numbers.
 *
 * <p>Two ordered columns need 45 of their 100 products: the first six scores by the first six, the
 * first score by every feature, and square by square.
 */
public final class PairSums implements Serializable {
  /** The scores that meet each other. */
  static final int PATCH = 6;

  private static final long serialVersionUID = 1;

  /** Two unordered columns have a sum for each pair of categories. */
  private static final int MOST_CELLS = 1 << 22;

  private final double[] sums;
  private final int across;

  public PairSums(Side left, Side right) {
    across = right.width();
    sums = new double[left.width() * across];
  }

  /** Whether a pair with these sides can be measured. */
  public static boolean serves(Side left, Side right) {
    return left.n() >= PairNumbers.FEWEST_ROWS
        && left.rank() > 0
        && right.rank() > 0
        && (long) left.width() * right.width() <= MOST_CELLS;
  }

  /** Adds the first {@code rows} rows, which are given by their steps and have no gaps. */
  public void add(Side left, int[] leftStep, Side right, int[] rightStep, int rows) {
    if (!left.ordered() && !right.ordered()) {
      for (int row = 0; row < rows; row++) {
        sums[leftStep[row] * across + rightStep[row]]++;
      }
    } else if (!left.ordered() || (right.ordered() && left.steps() <= right.steps())) {
      add(left, byStep(left, leftStep, right, rightStep, rows), across, 1);
    } else {
      add(right, byStep(right, rightStep, left, leftStep, rows), 1, across);
    }
  }

  /** Adds the sums of other rows. */
  public PairSums merge(PairSums other) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += other.sums[at];
    }
    return this;
  }

  double get(int leftFeature, int rightFeature) {
    return sums[leftFeature * across + rightFeature];
  }

  void add(int leftFeature, int rightFeature, double sum) {
    sums[leftFeature * across + rightFeature] += sum;
  }

  /**
   * The sums of the ordered column's features at each step of the other, through a table if small.
   */
  private static double[] byStep(Side by, int[] byStep, Side summed, int[] step, int rows) {
    double[] totals = new double[by.steps() * FEATURES];
    double[] features = summed.features();
    int steps = summed.steps();
    if ((long) by.steps() * steps > rows / 2) {
      for (int row = 0; row < rows; row++) {
        addFeatures(totals, byStep[row] * FEATURES, features, step[row] * FEATURES, 1);
      }
      return totals;
    }
    int[] table = new int[by.steps() * steps];
    for (int row = 0; row < rows; row++) {
      table[byStep[row] * steps + step[row]]++;
    }
    for (int cell = 0; cell < table.length; cell++) {
      addFeatures(totals, cell / steps * FEATURES, features, cell % steps * FEATURES, table[cell]);
    }
    return totals;
  }

  /** The last feature goes first, so that one check of each array's bounds serves all ten. */
  private static void addFeatures(double[] sums, int to, double[] table, int from, double count) {
    sums[to + 9] += count * table[from + 9];
    sums[to] += count * table[from];
    sums[to + 1] += count * table[from + 1];
    sums[to + 2] += count * table[from + 2];
    sums[to + 3] += count * table[from + 3];
    sums[to + 4] += count * table[from + 4];
    sums[to + 5] += count * table[from + 5];
    sums[to + 6] += count * table[from + 6];
    sums[to + 7] += count * table[from + 7];
    sums[to + 8] += count * table[from + 8];
  }

  /** The strides say where in the sums the next feature of each column lies. */
  private void add(Side by, double[] totals, int byStride, int stride) {
    if (!by.ordered()) {
      for (int at = 0; at < totals.length; at++) {
        sums[at / FEATURES * byStride + at % FEATURES * stride] += totals[at];
      }
      return;
    }
    double[] features = by.features();
    for (int f = 0; f < by.rank(PATCH); f++) {
      sixProducts(features, f, totals, f * byStride, stride);
    }
    fourProducts(features, totals, stride);
    fourProducts(totals, features, byStride);
    double squares = 0;
    for (int at = SQUARE; at < totals.length; at += FEATURES) {
      squares += features[at] * totals[at];
    }
    sums[SQUARE * (byStride + stride)] += squares;
  }

  /** One feature by the first six of the other column, with every sum in a register. */
  private void sixProducts(double[] one, int feature, double[] other, int to, int stride) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    for (int at = 0; at < other.length; at += FEATURES) {
      double value = one[at + feature];
      s0 += value * other[at];
      s1 += value * other[at + 1];
      s2 += value * other[at + 2];
      s3 += value * other[at + 3];
      s4 += value * other[at + 4];
      s5 += value * other[at + 5];
    }
    sums[to] += s0;
    sums[to + stride] += s1;
    sums[to + 2 * stride] += s2;
    sums[to + 3 * stride] += s3;
    sums[to + 4 * stride] += s4;
    sums[to + 5 * stride] += s5;
  }

  /** The first score by the last four features of the other column. */
  private void fourProducts(double[] one, double[] other, int stride) {
    double seventh = 0;
    double eighth = 0;
    double square = 0;
    double cube = 0;
    for (int at = 0; at < other.length; at += FEATURES) {
      seventh += one[at] * other[at + PATCH];
      eighth += one[at] * other[at + PATCH + 1];
      square += one[at] * other[at + SQUARE];
      cube += one[at] * other[at + CUBE];
    }
    sums[PATCH * stride] += seventh;
    sums[(PATCH + 1) * stride] += eighth;
    sums[SQUARE * stride] += square;
    sums[CUBE * stride] += cube;
  }
}
