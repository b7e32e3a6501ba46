package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Sums of powers of one column's {@link Basis} over some rows. For categories the counts say
 * everything. A symmetric matrix is packed by rows of its lower triangle.
 */
final class Moments implements Serializable {
  private static final long serialVersionUID = 1;

  /** What centring leaves of a sum of squares is rounding error if it is under this share. */
  private static final double ROUNDING = 1e-11;

  final int width;
  final double[] sum;
  private final boolean ordered;
  private final double[] products;
  private final double[] cubes;
  private double firstFourth;
  double n;

  Moments(boolean ordered, int width) {
    this.ordered = ordered;
    this.width = width;
    this.sum = new double[width];
    this.products = new double[ordered ? packed(width, 0) : 0];
    this.cubes = new double[ordered ? width : 0];
  }

  static int packed(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
  }

  /** Adds rows of one level, or takes them away if the count is negative. */
  void add(double[] table, int level, double count) {
    n += count;
    if (!ordered) {
      sum[level] += count;
      return;
    }
    int base = level * Basis.STRIDE;
    for (int i = 0, at = 0; i < width; i++) {
      double score = table[base + i];
      double weighted = count * score;
      sum[i] += weighted;
      cubes[i] += weighted * score * score;
      for (int j = 0; j <= i; j++) {
        products[at++] += weighted * table[base + j];
      }
    }
    double square = table[base] * table[base];
    firstFourth += count * square * square;
  }

  /** The same for every level at once, given the scores by score and level. */
  void add(double[][] scores, double[] counts) {
    int levels = counts.length;
    for (int level = 0; level < levels; level++) {
      n += counts[level];
    }
    if (!ordered) {
      addTo(sum, counts);
      return;
    }
    double[][][] fours = {Arrays.copyOf(scores, 4), Arrays.copyOfRange(scores, 4, Basis.STRIDE)};
    double[] weighted = new double[levels];
    for (int i = 0; i < width; i++) {
      double[] line = new double[Basis.STRIDE];
      sum[i] += Dots.one(counts, scores[i], levels);
      Dots.multiply(counts, scores[i], weighted, levels);
      for (int j = 0; j <= i; j += 4) {
        Dots.oneByFour(weighted, fours[j / 4], levels, line, j);
      }
      for (int j = 0; j <= i; j++) {
        products[packed(i, j)] += line[j];
      }
      Dots.multiply(weighted, scores[i], weighted, levels);
      cubes[i] += Dots.one(weighted, scores[i], levels);
      if (i == 0) {
        Dots.multiply(weighted, scores[0], weighted, levels);
        firstFourth += Dots.one(weighted, scores[0], levels);
      }
    }
  }

  void merge(Moments other) {
    n += other.n;
    firstFourth += other.firstFourth;
    addTo(sum, other.sum);
    addTo(products, other.products);
    addTo(cubes, other.cubes);
  }

  void clear() {
    n = 0;
    firstFourth = 0;
    Arrays.fill(sum, 0);
    Arrays.fill(products, 0);
    Arrays.fill(cubes, 0);
  }

  /** The sum of the products of functions i and j, each less its mean. */
  double scatter(int i, int j) {
    double raw = ordered ? products[packed(i, j)] : i == j ? sum[i] : 0;
    double centred = raw - sum[i] * sum[j] / n;
    // The n allows for a score of 0 on these rows, whose sums came from taking others away.
    return Math.abs(centred) <= ROUNDING * (Math.abs(raw) + n) ? 0 : centred;
  }

  /** The sum of the cubes of score k less its mean. */
  double centredCubes(int k) {
    double mean = sum[k] / n;
    return cubes[k] - 3 * mean * products[packed(k, k)] + 2 * mean * mean * sum[k];
  }

  /** The sum of the fourth powers of the first score less its mean. */
  double centredFourths() {
    double mean = sum[0] / n;
    return firstFourth - mean * (4 * cubes[0] - mean * (6 * products[0] - 3 * mean * sum[0]));
  }

  static void addTo(double[] sums, double[] more) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += more[k];
    }
  }
}
