package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the test settles before it multiplies anything: each column's scores, and which sets of
 * columns count. It needs only counts of levels, so a cluster can make it in a first pass, and the
 * {@link ScoreSums} in a second.
 */
public final class Layout implements Serializable {
  /**
   * Ordered columns should come in at most this many quantile bins, which keep 99.9% of a score.
   */
  public static final int BINS = 256;

  private static final long serialVersionUID = 1;

  final Basis[] bases;
  final int[] group;
  final long rows;
  final int strata;

  /** Each column's mean first score in each stratum; none where no term needs them. */
  final double[][] means;

  @SuppressWarnings("serial") // The JDK's lists are serializable.
  final List<Term> terms;

  /** For an unordered column each level's category; for an ordered one nothing. */
  final int[][] categories;

  Layout(Basis[] bases, int[] group, long rows, int strata) {
    this.bases = bases;
    this.group = group;
    this.rows = rows;
    this.strata = strata;
    this.terms = Term.all(this);
    this.means = new double[terms.isEmpty() ? 0 : bases.length][];
    Arrays.setAll(means, j -> new double[bases[j].ordered ? strata : 0]);
    this.categories = new int[bases.length][0];
  }

  /**
   * From a first pass.
   *
   * @param counts the rows by column, stratum and level, an ordered column's levels low to high
   * @param group each column's group, from 0; without groups, its own number
   * @param rows the number of rows, with or without gaps
   */
  public static Layout of(long[][][] counts, boolean[] ordered, int[] group, long rows) {
    int strata = counts[0].length;
    Basis[] bases = new Basis[counts.length];
    int[][] maps = new int[counts.length][0];
    for (int j = 0; j < bases.length; j++) {
      long[] total = new long[counts[j][0].length];
      for (long[] stratum : counts[j]) {
        Arrays.setAll(total, level -> total[level] + stratum[level]);
      }
      if (ordered[j]) {
        bases[j] = new Basis(total, true);
      } else {
        Categories pooled = Categories.of(total, mostCategories(strata));
        maps[j] = pooled.map();
        bases[j] = new Basis(pooled.counts(), false);
      }
    }
    Layout layout = new Layout(bases, group.clone(), rows, strata);
    System.arraycopy(maps, 0, layout.categories, 0, maps.length);
    for (int j = 0; j < layout.means.length; j++) {
      for (int stratum = 0; stratum < layout.means[j].length; stratum++) {
        layout.means[j][stratum] = bases[j].meanFirst(counts[j][stratum], maps[j]);
      }
    }
    return layout;
  }

  /**
   * How many levels of an unordered column may stand alone. A pair's table has their square, and
   * with strata its covariances have their fourth power.
   */
  public static int mostCategories(int strata) {
    return strata > 1 ? 64 : 1000;
  }

  int columns() {
    return bases.length;
  }

  boolean varies(int column) {
    return bases[column].width > 0;
  }

  boolean hasGaps(int column) {
    return bases[column].whole.n < rows;
  }

  /** The columns that are tested against this one, with this one on the {@link #left}. */
  int[] partners(int column) {
    return IntStream.range(0, columns())
        .filter(other -> group[other] != group[column] && varies(column) && varies(other))
        .filter(other -> left(column, other) == column)
        .toArray();
  }

  /** Which of two columns goes on the left: an unordered one, or else the one with fewer levels. */
  int left(int first, int second) {
    Basis a = bases[first];
    Basis b = bases[second];
    if (a.ordered != b.ordered) {
      return a.ordered ? second : first;
    }
    return a.levels == b.levels ? Math.min(first, second) : a.levels < b.levels ? first : second;
  }
}
