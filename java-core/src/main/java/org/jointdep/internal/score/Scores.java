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
    double[] weighted = new double[counts.length];
    double heaviest = Math.max(3, Math.sqrt((double) n) / 2);
    for (double[] score : RankFunctions.averages(counts, n)) {
      if (kept.size() > most || !orthonormalize(score, kept, share, weighted)) {
        continue;
      }
      double third = 0;
      double fourth = 0;
      for (int level = 0; level < score.length; level++) {
        double cube = share[level] * score[level] * (score[level] * score[level]);
        third += cube;
        fourth += cube * score[level];
      }
      // A later score with heavy tails only points at a few rare rows.
      if (kept.size() > 1 && fourth > heaviest + 1e-9) {
        break;
      }
      skew[kept.size() - 1] = third;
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
  private static boolean orthonormalize(
      double[] score, List<double[]> earlier, double[] share, double[] weighted) {
    int levels = score.length;
    double[][] four = new double[4][];
    for (int pass = 0; pass < 2; pass++) {
      for (int from = 0; from < earlier.size(); from += 4) {
        int count = Math.min(4, earlier.size() - from);
        for (int k = 0; k < 4; k++) {
          four[k] = earlier.get(from + Math.min(k, count - 1));
        }
        double[] along = new double[4];
        Dots.multiply(score, share, weighted, levels);
        Dots.oneByFour(weighted, four, levels, along, 0);
        Arrays.fill(along, count, 4, 0);
        subtract(score, along, four);
      }
      Dots.multiply(score, share, weighted, levels);
      double square = Dots.one(weighted, score, levels);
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

  private static void subtract(double[] score, double[] along, double[][] four) {
    double[] b0 = four[0], b1 = four[1], b2 = four[2], b3 = four[3];
    double w0 = along[0], w1 = along[1], w2 = along[2], w3 = along[3];
    for (int k = 0; k < score.length; k++) {
      score[k] = score[k] - w0 * b0[k] - w1 * b1[k] - w2 * b2[k] - w3 * b3[k];
    }
  }
}
