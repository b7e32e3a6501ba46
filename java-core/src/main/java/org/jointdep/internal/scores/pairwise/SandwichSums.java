package org.jointdep.internal.scores.pairwise;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.ConditionedColumn;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jspecify.annotations.Nullable;

/**
 * A pair's sums of products when rows are not exchangeable, with what their variance needs. A unit
 * is a cluster, or else a row, and W is its weighted sum of one product of residual scores. The
 * sums of any parts merge.
 */
public final class SandwichSums implements Serializable {
  /** Up to this many units are all kept, and the law of flipping their signs is then exact. */
  static final int FEW_UNITS = 128;

  private static final long serialVersionUID = 1;
  private static final int CHUNK = 256;

  /** A Gram matrix that takes more products of each unit is left out, and taken as diagonal. */
  private static final int MOST_GRAM = 4096;

  /**
   * Some rows of a pair.
   *
   * @param cell each row's cell, between which the trend may differ, or none
   * @param leverage each row's 1/(1 − h), or null
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Rows(
      List<double[]> left,
      List<double[]> right,
      SamplingDesign design,
      int[] cell,
      double @Nullable [] leverage) {}

  final int leftRank;
  final int rightRank;
  final boolean ordered;

  /** How many of the right scores belong to "the first". */
  private final int rightFirsts;

  private final int leftFirsts;

  /** Where each left score's products start among the lines. Those of the cells follow. */
  final int[] start;

  final int cells;

  /** The lines of a, a², b, b² and 1, then with clusters of every score. */
  private final int powersAt;

  private final int scoresAt;

  /** Each line's sum of W and of W². */
  final double[] sum;

  final double[] square;

  /** The sums of W × W among the products with the other column's first scores. */
  final double[][] leftGram;

  final double[][] rightGram;
  final double[][] influence;

  /** For the constant, the left scores and the right: Σ(ωa)², Σ(ωa)³ and Σ(ωa)⁴. */
  final double[][] powers;

  /** Each cell's rows, then the rows, the mass and the trend's ΣW⁴. */
  final double[] tally;

  /** By line and cluster, W; without clusters, that of a few rows. */
  double[][] units = {};

  private final int clusters;

  /** The sums of no rows. With {@code curves}, only trends and curves are summed. */
  public SandwichSums(
      ConditionedColumn left, ConditionedColumn right, boolean curves, int cells, int clusters) {
    leftRank = left.rank(ScoredColumn.MOST);
    rightRank = right.rank(ScoredColumn.MOST);
    leftFirsts = left.rank(1);
    rightFirsts = right.rank(1);
    ordered = left.scored().ordered();
    this.cells = ordered ? cells : 0;
    this.clusters = clusters;
    start = new int[leftRank + 1];
    for (int j = 0; j < leftRank; j++) {
      start[j + 1] =
          start[j]
              + Math.min(
                  rightRank, !ordered ? rightRank : curves && j > 0 ? 1 : PairSums.across(j));
    }
    powersAt = start[leftRank] + this.cells;
    scoresAt = powersAt + Coefficients.POWERS.size() - 1;
    sum = new double[scoresAt + (clusters > 0 ? leftRank + rightRank : 0)];
    square = new double[sum.length];
    leftGram = gram(leftRank, rightFirsts);
    rightGram = gram(rightRank, leftFirsts);
    influence = gram(ordered ? Coefficients.POWERS.size() : 0, 1);
    powers = new double[1 + leftRank + rightRank][3];
    tally = new double[this.cells + 3];
    units = new double[clusters > 0 ? sum.length : 0][clusters];
  }

  private static double[][] gram(int size, int depth) {
    return size * size * depth > MOST_GRAM ? new double[0][] : new double[size][size];
  }

  public void add(Rows rows) {
    int n = rows.left.get(0).length;
    int length = Math.min(CHUNK, n);
    double[][] scores = new double[leftRank + rightRank][length];
    double[][] lines = new double[sum.length][length];
    double[][] factors = new double[4][length];
    Variable cluster = rows.design.cluster();
    boolean sampling = cluster == null && units.length == 0 && n > 0;
    units = sampling ? new double[sum.length][Math.min(FEW_UNITS, n)] : units;
    int kept = sampling ? units[0].length : 0;
    int next = 0;
    for (int from = 0; from < n; from += CHUNK) {
      int count = Math.min(CHUNK, n - from);
      for (int k = 0; k < scores.length; k++) {
        System.arraycopy(
            k < leftRank ? rows.left.get(k) : rows.right.get(k - leftRank),
            from,
            scores[k],
            0,
            count);
      }
      weigh(rows, from, count, factors);
      addPowers(scores, factors[0], factors[1], count);
      multiply(scores, factors[2], lines, count);
      for (int cell = 0; cell < cells; cell++) {
        for (int row = 0; row < count; row++) {
          boolean inside = rows.cell[from + row] == cell;
          lines[start[leftRank] + cell][row] = inside ? lines[0][row] : 0;
          tally[cell] += inside ? factors[0][row] * factors[1][row] : 0;
        }
      }
      if (cluster == null) {
        absorb(lines, factors[3], count);
        // Equal rows lie together, so those that are kept are spread evenly.
        for (; next < kept && (long) next * n / kept < from + count; next++) {
          int row = (int) ((long) next * n / kept) - from;
          for (int line = 0; line < lines.length; line++) {
            units[line][next] = lines[line][row];
          }
        }
      }
      if (cluster != null) {
        scatter(lines, cluster.level(), from, count);
      }
    }
  }

  /**
   * Sets each row's weight, its count, its factor in W, and what turns its W into its part of a
   * sum.
   */
  private void weigh(Rows rows, int from, int count, double[][] factors) {
    double[] weight = rows.design.weight();
    double[] times = rows.design.count();
    for (int row = 0; row < count; row++) {
      double omega = weight == null ? 1 : weight[from + row];
      double m = times == null ? 1 : times[from + row];
      double stretch =
          clusters > 0 ? m : Math.sqrt(m * (rows.leverage == null ? 1 : rows.leverage[from + row]));
      factors[0][row] = omega;
      factors[1][row] = m;
      factors[2][row] = omega * stretch;
      factors[3][row] = stretch > 0 ? m / stretch : 0;
      tally[cells] += m;
      tally[cells + 1] += omega * m;
    }
  }

  private void addPowers(double[][] scores, double[] weight, double[] times, int count) {
    for (int k = 0; k < powers.length; k++) {
      double[] score = k == 0 ? null : scores[k - 1];
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int row = 0; row < count; row++) {
        double value = score == null ? weight[row] : weight[row] * score[row];
        double squared = times[row] * value * value;
        second += squared;
        third += squared * value;
        fourth += squared * value * value;
      }
      Dots.add(powers[k], 1, new double[] {second, third, fourth});
    }
  }

  private void multiply(double[][] scores, double[] factor, double[][] lines, int count) {
    double[] weighted = lines[scoresAt - 1];
    for (int j = 0; j < leftRank; j++) {
      Dots.multiply(scores[j], factor, weighted, count);
      for (int line = start[j]; line < start[j + 1]; line++) {
        Dots.multiply(weighted, scores[leftRank + line - start[j]], lines[line], count);
      }
    }
    for (int side = 0; side < 2; side++) {
      Dots.multiply(scores[side * leftRank], factor, lines[powersAt + 2 * side], count);
      Dots.multiply(
          scores[side * leftRank],
          lines[powersAt + 2 * side],
          lines[powersAt + 2 * side + 1],
          count);
    }
    System.arraycopy(factor, 0, weighted, 0, count);
    for (int line = scoresAt; line < lines.length; line++) {
      Dots.multiply(scores[line - scoresAt], factor, lines[line], count);
    }
  }

  /**
   * Four lines go at once, since neighbouring rows often add to the same cluster and would wait.
   */
  private void scatter(double[][] lines, int[] cluster, int from, int count) {
    int line = 0;
    for (; line + 3 < lines.length; line += 4) {
      double[] t0 = units[line], t1 = units[line + 1], t2 = units[line + 2], t3 = units[line + 3];
      double[] v0 = lines[line], v1 = lines[line + 1], v2 = lines[line + 2], v3 = lines[line + 3];
      for (int row = 0; row < count; row++) {
        int unit = cluster[from + row];
        t0[unit] += v0[row];
        t1[unit] += v1[row];
        t2[unit] += v2[row];
        t3[unit] += v3[row];
      }
    }
    for (; line < lines.length; line++) {
      for (int row = 0; row < count; row++) {
        units[line][cluster[from + row]] += lines[line][row];
      }
    }
  }

  /** Takes in some whole units. */
  private void absorb(double[][] w, double[] share, int count) {
    for (int line = 0; line < w.length; line++) {
      sum[line] += Dots.dot(w[line], share, count);
      square[line] += Dots.dot(w[line], w[line], count);
    }
    for (int unit = 0; unit < count; unit++) {
      double squared = w[0][unit] * w[0][unit];
      tally[cells + 2] += squared * squared / Math.max(1, share[unit] * share[unit]);
    }
    if (count > FEW_UNITS || rows() > count) {
      addGram(leftGram, rightFirsts, (j, k) -> start[j] + k, w, count);
      addGram(rightGram, leftFirsts, (k, j) -> start[j] + k, w, count);
    }
    addGram(influence, 1, (u, none) -> u == 0 ? 0 : powersAt + u - 1, w, count);
  }

  private static void addGram(
      double[][] gram, int depth, IntBinaryOperator line, double[][] w, int count) {
    for (int u = 0; u < gram.length; u++) {
      for (int v = 0; v <= u; v++) {
        for (int k = 0; k < depth; k++) {
          gram[u][v] += Dots.dot(w[line.applyAsInt(u, k)], w[line.applyAsInt(v, k)], count);
        }
        gram[v][u] = gram[u][v];
      }
    }
  }

  /** Adds the sums of other rows. */
  public void merge(SandwichSums other) {
    Dots.add(sum, 1, other.sum);
    Dots.add(square, 1, other.square);
    Dots.add(tally, 1, other.tally);
    units = units.length > 0 ? units : other.units;
    List<double[][]> ours =
        List.of(leftGram, rightGram, influence, powers, clusters > 0 ? units : new double[0][]);
    List<double[][]> theirs =
        List.of(other.leftGram, other.rightGram, other.influence, other.powers, other.units);
    for (int k = 0; k < ours.size(); k++) {
      for (int row = 0; row < ours.get(k).length; row++) {
        Dots.add(ours.get(k)[row], 1, theirs.get(k)[row]);
      }
    }
  }

  /** Closes the clusters, once every row is in, and returns how many units have rows. */
  double finish() {
    if (clusters == 0) {
      return rows();
    }
    double[] ones = new double[clusters];
    Arrays.fill(ones, 1);
    absorb(units, ones, clusters);
    return (double) Arrays.stream(units[scoresAt - 1]).filter(mass -> mass > 0).count();
  }

  /** Whether {@link #units} has them all, and they are few. */
  boolean few() {
    return clusters > 0 ? clusters <= FEW_UNITS : rows() == units[0].length;
  }

  boolean clustered() {
    return clusters > 0;
  }

  double rows() {
    return tally[cells];
  }

  double mass() {
    return tally[cells + 1];
  }

  /** For an entry of {@link #powers}, Σ ωa ω′a′ over the pairs of different rows in a cluster. */
  double acrossRows(int k) {
    return clusters == 0 ? 0 : square[scoresAt - 1 + k] - powers[k][0];
  }
}
