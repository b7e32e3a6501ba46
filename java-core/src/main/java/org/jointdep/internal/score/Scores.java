package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A column's scores, as a table by level. Over the column's rows each has mean 0 and mean square 1,
 * and any two are uncorrelated. They depend on the counts of the levels alone.
 *
 * <p>An ordered column has up to eight, made from {@link RankFunctions}; the first rises. An
 * unordered column has the contrasts of its {@link Categories}, which make a table of levels by
 * categories: with many levels, sum by category instead. A constant column has none.
 */
public final class Scores implements Serializable {
  /** The most scores of an ordered column. */
  public static final int MOST = RankFunctions.COUNT;

  private static final long serialVersionUID = 1;

  /** A function whose mean square falls below this, once the earlier ones are out, vanishes. */
  private static final double VANISHED = 1e-16;

  private final long[] counts;
  private final long n;
  private final boolean ordered;
  private final double[][] table;
  private final double[] skew;

  private Scores(long[] counts, long n, boolean ordered, double[][] table, double[] skew) {
    this.counts = counts;
    this.n = n;
    this.ordered = ordered;
    this.table = table;
    this.skew = skew;
  }

  public static Scores of(Variable variable) {
    return variable.ordered() ? ordered(variable.counts()) : unordered(variable.counts());
  }

  /** From the number of rows at each level or quantile bin, low to high. Some may be 0. */
  public static Scores ordered(long[] counts) {
    long n = 0;
    long occupied = 0;
    for (long count : counts) {
      n += count;
      occupied += Long.signum(count);
    }
    long most = Math.min(occupied - 1, Math.max(1, n / 5));
    double[] share = new double[counts.length];
    for (int level = 0; level < share.length; level++) {
      share[level] = (double) counts[level] / n;
    }
    double[] constant = new double[counts.length];
    Arrays.fill(constant, 1);
    List<double[]> kept = new ArrayList<>(List.of(constant));
    double[] skew = new double[MOST];
    double[] square = new double[counts.length];
    double heaviest = Math.max(3, Math.sqrt((double) n) / 2);
    for (double[] score : RankFunctions.averages(counts, n)) {
      if (kept.size() > most || !orthonormalize(score, kept, share)) {
        continue;
      }
      for (int level = 0; level < score.length; level++) {
        square[level] = score[level] * score[level];
      }
      // A later score with heavy tails only points at a few rare rows.
      if (kept.size() > 1 && meanProduct(square, square, share) > heaviest + 1e-9) {
        break;
      }
      skew[kept.size() - 1] = meanProduct(square, score, share);
      kept.add(score);
    }
    return new Scores(counts, n, true, kept.stream().skip(1).toArray(double[][]::new), skew);
  }

  /** Helmert contrasts of the categories. Only their span is free of the levels' order. */
  public static Scores unordered(long[] counts) {
    Categories categories = Categories.of(counts);
    long[] sizes = categories.counts();
    double n = (double) Arrays.stream(sizes).sum();
    double[][] table = new double[Math.max(0, sizes.length - 1)][counts.length];
    double[] skew = new double[table.length];
    double before = 0;
    for (int k = 0; k < table.length; k++) {
      before += (double) sizes[k];
      double size = (double) sizes[k + 1];
      double scale = Math.sqrt(n / (before * size * (before + size)));
      skew[k] = (before - size) * scale;
      for (int level = 0; level < counts.length; level++) {
        int category = categories.map()[level];
        table[k][level] = category <= k ? -size * scale : category == k + 1 ? before * scale : 0;
      }
    }
    return new Scores(counts, (long) n, false, table, skew);
  }

  /** The number of scores. */
  public int count() {
    return table.length;
  }

  public boolean ordered() {
    return ordered;
  }

  /** The number of rows. */
  public long n() {
    return n;
  }

  /** The number of rows at each level. */
  public long[] counts() {
    return counts;
  }

  /** The kth score, from 0, at each level. Nobody may change the array. */
  public double[] score(int k) {
    return table[k];
  }

  /** The kth score's third moment. */
  public double skew(int k) {
    return skew[k];
  }

  /** The kth score in each row, and 0 in a gap. */
  public double[] column(int k, int[] level) {
    double[] score = table[k];
    double[] column = new double[level.length];
    for (int row = 0; row < column.length; row++) {
      column[row] = level[row] == Variable.GAP ? 0 : score[level[row]];
    }
    return column;
  }

  /** Gram-Schmidt, run again where the first pass cancelled many digits. False if it vanishes. */
  private static boolean orthonormalize(double[] score, List<double[]> earlier, double[] share) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] other : earlier) {
        double along = meanProduct(score, other, share);
        for (int level = 0; level < score.length; level++) {
          score[level] -= along * other[level];
        }
      }
      double square = meanProduct(score, score, share);
      if (square < VANISHED) {
        return false;
      }
      double scale = 1 / Math.sqrt(square);
      for (int level = 0; level < score.length; level++) {
        score[level] *= scale;
      }
      if (square > 1e-4) {
        break;
      }
    }
    return true;
  }

  /** In four running sums, so that the additions overlap. */
  private static double meanProduct(double[] a, double[] b, double[] share) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int level = 0;
    for (; level + 3 < a.length; level += 4) {
      s0 += share[level] * a[level] * b[level];
      s1 += share[level + 1] * a[level + 1] * b[level + 1];
      s2 += share[level + 2] * a[level + 2] * b[level + 2];
      s3 += share[level + 3] * a[level + 3] * b[level + 3];
    }
    for (; level < a.length; level++) {
      s0 += share[level] * a[level] * b[level];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
