package org.jointdep.internal.scores.pairwise;

import static org.jointdep.internal.scores.conditioning.StratumScores.CUBE;
import static org.jointdep.internal.scores.conditioning.StratumScores.FEATURES;
import static org.jointdep.internal.scores.conditioning.StratumScores.SQUARE;

import java.io.Serializable;
import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.pairwise.ProductKernel.FeatureBlock;
import org.jointdep.internal.scores.pairwise.ProductKernel.FeatureRange;
import org.jspecify.annotations.Nullable;

/**
 * The sums of products of two columns' features, over some of their complete rows. They are exact,
 * so the rows may come in any order and any parts. With the two {@link StratumScores} they give all
 * of the pair's numbers.
 *
 * <p>Two ordered columns need 45 of their 100 products: the first six scores by the first six, the
 * first score by every feature, and square by square.
 */
public final class PairSums implements Serializable {
  /** The scores that meet each other. */
  static final int PATCH = 6;

  static final List<FeatureBlock> BLOCKS =
      List.of(
          new FeatureBlock(new FeatureRange(0, PATCH), new FeatureRange(0, PATCH)),
          new FeatureBlock(new FeatureRange(0, 1), new FeatureRange(PATCH, FEATURES - PATCH)),
          new FeatureBlock(new FeatureRange(SQUARE, 1), new FeatureRange(SQUARE, 1)));

  private static final long serialVersionUID = 1;

  private final double[] sums;
  private final int across;

  /** With strata, each one's sum of first × first, and the sums of powers of the centred scores. */
  final double[] firsts;

  private final double[] powers;

  /** The sums of no rows. */
  public PairSums(StratumScores left, StratumScores right) {
    across = right.stride();
    sums = new double[left.stride() * across];
    boolean apart = left.ordered() && left.strata() > 1;
    firsts = new double[apart ? left.strata() : 0];
    powers = new double[apart ? 9 : 0];
  }

  /** The sums of two ordered columns without strata, from a {@link ProductKernel}. */
  PairSums(double[] sums) {
    this.sums = sums;
    across = FEATURES;
    firsts = new double[0];
    powers = firsts;
  }

  /** How many of the right column's scores meet the left one's jth. */
  static int across(int j) {
    return j == 0 ? ScoredColumn.MOST : j < PATCH ? PATCH : 1;
  }

  /** Whether a pair has the rows and the scores to be measured. */
  static boolean serves(StratumScores left, StratumScores right) {
    return left.scored().n() >= PairTest.FEWEST_ROWS && left.rank(1) > 0 && right.rank(1) > 0;
  }

  /**
   * Adds some rows, which are given by their steps, have no gaps and are sorted by stratum.
   *
   * @param starts where each stratum's rows start, and last their number
   * @param count how many times each row occurs, or null for once
   */
  public void add(
      StratumScores left,
      int[] leftStep,
      StratumScores right,
      int[] rightStep,
      int[] starts,
      double @Nullable [] count) {
    if (!serves(left, right)) {
      return;
    }
    if (!right.ordered()) {
      for (int row = 0; row < leftStep.length; row++) {
        sums[leftStep[row] * across + rightStep[row]] += count == null ? 1 : count[row];
      }
    } else if (!left.ordered() || left.scored().steps() <= right.scored().steps()) {
      add(left, byStep(left, leftStep, right, rightStep, count), across, 1);
    } else {
      add(right, byStep(right, rightStep, left, leftStep, count), 1, across);
    }
    for (int s = 0; s < firsts.length; s++) {
      for (int row = starts[s]; row < starts[s + 1]; row++) {
        double a = left.features()[leftStep[row] * FEATURES];
        double b = right.features()[rightStep[row] * FEATURES];
        double times = count == null ? 1 : count[row];
        firsts[s] += times * a * b;
        addPowers(a - left.mean(s, 0), b - right.mean(s, 0), times);
      }
    }
  }

  private void addPowers(double a, double b, double times) {
    double product = times * a * b;
    powers[0] += product;
    powers[1] += product * b;
    powers[2] += product * b * b;
    powers[3] += product * a;
    powers[4] += product * a * b;
    powers[6] += product * a * a;
  }

  /**
   * The sum of the pth power of the left column's centred first score times the right one's qth.
   */
  double powerSum(StratumScores left, int p, StratumScores right, int q) {
    int j = p == 1 ? 0 : SQUARE + p - 2;
    int k = q == 1 ? 0 : SQUARE + q - 2;
    return powers.length > 0 ? powers[3 * p + q - 4] : get(j, k) * left.scale(j) * right.scale(k);
  }

  /** Adds the sums of other rows. */
  public void merge(PairSums other) {
    Dots.add(sums, 1, other.sums);
    Dots.add(firsts, 1, other.firsts);
    Dots.add(powers, 1, other.powers);
  }

  double get(int leftFeature, int rightFeature) {
    return sums[leftFeature * across + rightFeature];
  }

  /**
   * The sums of the ordered column's features at each step of the other, through a table if small.
   */
  private static double[] byStep(
      StratumScores by, int[] byStep, StratumScores summed, int[] step, double @Nullable [] count) {
    int rows = step.length;
    double[] totals = new double[by.scored().steps() * FEATURES];
    double[] features = summed.features();
    int steps = summed.scored().steps();
    if (count != null || (long) by.scored().steps() * steps > rows / 2) {
      for (int row = 0; row < rows; row++) {
        addFeatures(
            totals,
            byStep[row] * FEATURES,
            features,
            step[row] * FEATURES,
            count == null ? 1 : count[row]);
      }
      return totals;
    }
    int[] table = new int[by.scored().steps() * steps];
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
  private void add(StratumScores by, double[] totals, int byStride, int stride) {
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
