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

  private Scores(long[] counts, boolean ordered, double[][] table) {
    this.counts = counts;
    this.n = Arrays.stream(counts).sum();
    this.ordered = ordered;
    this.table = table;
    this.skew = new double[table.length];
    for (int k = 0; k < skew.length; k++) {
      double sum = 0;
      for (int level = 0; level < counts.length; level++) {
        sum += counts[level] * table[k][level] * table[k][level] * table[k][level];
      }
      skew[k] = sum / n;
    }
  }

  public static Scores of(Variable variable) {
    return variable.ordered() ? ordered(variable.counts()) : unordered(variable.counts());
  }

  /** From the number of rows at each level or quantile bin, low to high. Some may be 0. */
  public static Scores ordered(long[] counts) {
    long n = Arrays.stream(counts).sum();
    long occupied = Arrays.stream(counts).filter(count -> count > 0).count();
    long most = Math.min(occupied - 1, Math.max(1, n / 5));
    List<double[]> kept = new ArrayList<>();
    if (most > 0) {
      double[] share = Arrays.stream(counts).mapToDouble(count -> (double) count / n).toArray();
      double heaviest = Math.max(3, Math.sqrt((double) n) / 2);
      for (double[] score : RankFunctions.averages(counts, n)) {
        if (!orthonormalize(score, kept, share)) {
          continue;
        }
        // A later score with heavy tails only points at a few rare rows.
        if (!kept.isEmpty() && fourthMoment(score, share) > heaviest + 1e-9) {
          break;
        }
        kept.add(score);
        if (kept.size() == most) {
          break;
        }
      }
    }
    return new Scores(counts, true, kept.toArray(double[][]::new));
  }

  /** Helmert contrasts of the categories. Only their span is free of the levels' order. */
  public static Scores unordered(long[] counts) {
    Categories categories = Categories.of(counts);
    long[] sizes = categories.counts();
    double n = (double) Arrays.stream(sizes).sum();
    double[][] table = new double[Math.max(0, sizes.length - 1)][counts.length];
    double before = 0;
    for (int k = 0; k < table.length; k++) {
      before += (double) sizes[k];
      double size = (double) sizes[k + 1];
      double scale = Math.sqrt(n / (before * size * (before + size)));
      for (int level = 0; level < counts.length; level++) {
        int category = categories.map()[level];
        table[k][level] = category <= k ? -size * scale : category == k + 1 ? before * scale : 0;
      }
    }
    return new Scores(counts, false, table);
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
      double mean = 0;
      for (int level = 0; level < score.length; level++) {
        mean += share[level] * score[level];
      }
      for (int level = 0; level < score.length; level++) {
        score[level] -= mean;
      }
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

  private static double meanProduct(double[] a, double[] b, double[] share) {
    double sum = 0;
    for (int level = 0; level < a.length; level++) {
      sum += share[level] * a[level] * b[level];
    }
    return sum;
  }

  private static double fourthMoment(double[] score, double[] share) {
    double sum = 0;
    for (int level = 0; level < score.length; level++) {
      double square = score[level] * score[level];
      sum += share[level] * square * square;
    }
    return sum;
  }
}
