package org.jointdep.internal.scores.pairwise;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.AdjustedColumn;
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
      WeighedScores left,
      WeighedScores right,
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
      AdjustedColumn left, AdjustedColumn right, boolean curves, int cells, int clusters) {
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
    addMargins(rows.left, rows.right);
    double[] mass = rows.design.mass();
    for (int row = 0; cells > 0 && row < rows.cell.length; row++) {
      tally[rows.cell[row]] += mass == null ? 1 : mass[row];
    }
    Variable cluster = rows.design.cluster();
    if (cluster == null) {
      addRows(rows);
    } else {
      addClusters(rows, mass, cluster.level());
    }
  }

  /** Adds the sums that each column gives alone. */
  void addMargins(WeighedScores left, WeighedScores right) {
    for (int k = 0; k < powers.length; k++) {
      Dots.add(powers[k], 1, k <= leftRank ? left.powers[k] : right.powers[k - leftRank]);
    }
    tally[cells] += left.rows;
    tally[cells + 1] += left.mass;
    for (int side = 0; clusters > 0 && side < 2; side++) {
      double[][] own = (side == 0 ? left : right).byCluster;
      Dots.add(units[powersAt + 2 * side], 1, own[1]);
      Dots.add(units[powersAt + 2 * side + 1], 1, own[own.length - 1]);
      // The constant's line comes just before the left scores'.
      for (int k = side; k < own.length - 1; k++) {
        Dots.add(units[scoresAt - 1 + side * leftRank + k], 1, own[k]);
      }
    }
  }

  private void addClusters(Rows rows, double @Nullable [] mass, int[] cluster) {
    List<double[]> a = rows.left.scores;
    List<double[]> b = rows.right.scores;
    for (int from = 0; from < cluster.length; from += 4 * CHUNK) {
      int to = Math.min(cluster.length, from + 4 * CHUNK);
      for (int j = 0; j < leftRank; j++) {
        Dots.addByUnit(
            a.get(j),
            mass,
            b.subList(0, start[j + 1] - start[j]),
            cluster,
            from,
            to,
            units,
            start[j]);
      }
    }
    for (int row = 0; cells > 0 && row < cluster.length; row++) {
      units[start[leftRank] + rows.cell[row]][cluster[row]] +=
          a.get(0)[row] * b.get(0)[row] * (mass == null ? 1 : mass[row]);
    }
  }

  private void addRows(Rows rows) {
    int n = rows.left.scores.get(0).length;
    int length = Math.min(CHUNK, n);
    double[][] scores = new double[leftRank + rightRank][length];
    double[][] lines = new double[sum.length][length];
    double[] factor = new double[length];
    double[] share = new double[length];
    int[] kept = units.length > 0 || (ordered && n > FEW_UNITS) ? new int[0] : typicalRows(rows);
    units = kept.length > 0 ? new double[sum.length][kept.length] : units;
    int next = 0;
    for (int from = 0; from < n; from += CHUNK) {
      int count = Math.min(CHUNK, n - from);
      for (int k = 0; k < scores.length; k++) {
        double[] score =
            k < leftRank ? rows.left.scores.get(k) : rows.right.scores.get(k - leftRank);
        System.arraycopy(score, from, scores[k], 0, count);
      }
      weigh(rows.design, rows.leverage, from, count, factor, share);
      multiply(scores, factor, lines, count);
      for (int cell = 0; cell < cells; cell++) {
        for (int row = 0; row < count; row++) {
          lines[start[leftRank] + cell][row] = rows.cell[from + row] == cell ? lines[0][row] : 0;
        }
      }
      absorb(lines, share, count);
      for (; next < kept.length && kept[next] < from + count; next++) {
        int row = kept[next] - from;
        for (int line = 0; line < lines.length; line++) {
          units[line][next] = lines[line][row];
        }
      }
    }
  }

  private static int[] typicalRows(Rows rows) {
    int n = rows.left.scores.get(0).length;
    double[] lengths = new double[n];
    weigh(rows.design, rows.leverage, 0, n, lengths, new double[n]);
    Dots.multiply(lengths, lengths, lengths, n);
    Dots.multiply(lengths, squaredLengths(rows.left.scores), lengths, n);
    Dots.multiply(lengths, squaredLengths(rows.right.scores), lengths, n);
    return typical(lengths);
  }

  private static double[] squaredLengths(List<double[]> lines) {
    double[] lengths = new double[lines.get(0).length];
    for (double[] line : lines) {
      for (int unit = 0; unit < line.length; unit++) {
        lengths[unit] += line[unit] * line[unit];
      }
    }
    return lengths;
  }

  /**
   * A few units, at even quantiles of their lengths, which no order of rows or categories moves.
   */
  private static int[] typical(double[] lengths) {
    int n = lengths.length;
    if (n <= FEW_UNITS) {
      return IntStream.range(0, n).toArray();
    }
    int[] order = RadixOrder.rising(lengths);
    return IntStream.range(0, FEW_UNITS)
        .map(k -> order[(int) ((k + 0.5) * n / FEW_UNITS)])
        .sorted()
        .toArray();
  }

  /** Sets each row's factor in its W, and the share that turns its W into its part of a sum. */
  static void weigh(
      SamplingDesign design,
      double @Nullable [] leverage,
      int from,
      int count,
      double[] factor,
      double[] share) {
    double[] weight = design.weight();
    double[] times = design.count();
    for (int row = 0; row < count; row++) {
      double m = times == null ? 1 : times[from + row];
      double stretch =
          times == null && leverage == null
              ? 1
              : Math.sqrt(m * (leverage == null ? 1 : leverage[from + row]));
      factor[row] = (weight == null ? 1 : weight[from + row]) * stretch;
      share[row] = stretch > 0 ? m / stretch : 0;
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
    long live = Arrays.stream(units[scoresAt - 1]).filter(mass -> mass > 0).count();
    if (!ordered) {
      int[] kept = typical(squaredLengths(Arrays.asList(units).subList(0, start[leftRank])));
      Arrays.setAll(units, line -> Dots.select(units[line], kept));
    }
    return (double) live;
  }

  /** Whether {@link #units} has them all, and they are few. */
  boolean few() {
    return clusters > 0 ? clusters <= FEW_UNITS : units.length > 0 && rows() == units[0].length;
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
