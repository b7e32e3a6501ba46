package org.jointdep.internal.score;

import java.util.Arrays;
import org.jointdep.internal.run.Job;

/** Sums taken on demand from rows that are sorted by stratum. */
final class RowSums implements Sums {
  /** The rows between two looks at whether the job is cancelled. */
  private static final int STRETCH = 4096;

  private static final int MOST_PARTS = 16;

  private final Layout layout;
  private final int[][] levels;
  private final int[] starts;
  private final PairKernel pairs = new PairKernel();
  private final TermKernel terms;
  private final double[][][] byRow;
  private final boolean[] fresh;

  /** Stratum s has the rows from {@code starts[s]} to below {@code starts[s + 1]}. */
  RowSums(Layout layout, int[][] levels, int[] starts) {
    this.layout = layout;
    this.levels = levels;
    this.starts = starts;
    this.terms = new TermKernel(layout);
    this.byRow = new double[layout.columns()][0][];
    this.fresh = new boolean[layout.columns()];
  }

  @Override
  public void addPair(int left, int right, int stratum, PairSums into) {
    Basis a = layout.bases[left];
    Basis b = layout.bases[right];
    int from = starts[stratum];
    int to = starts[stratum + 1];
    if (layout.strata > 1 || layout.hasGaps(left) || layout.hasGaps(right)) {
      pairs.add(a, levels[left], b, levels[right], from, to, into);
    } else {
      pairs.cross(a, levels[left], b, levels[right], from, to, into.cross);
      into.left.merge(a.whole);
      into.right.merge(b.whole);
    }
  }

  @Override
  public void addTerms(int stratum, TermSums into, Job job) {
    int from = starts[stratum];
    long rows = (long) starts[stratum + 1] - from;
    // The parts are fixed, so that the number of threads cannot change a rounding.
    TermSums[] parts = new TermSums[(int) Math.min(MOST_PARTS, rows / STRETCH)];
    if (parts.length < 2) {
      addTerms(terms, stratum, from, starts[stratum + 1], into, job);
      return;
    }
    job.forEach(
        parts.length,
        (worker, k) -> {
          parts[k] = new TermSums(layout);
          int start = from + (int) (rows * k / parts.length);
          int end = from + (int) (rows * (k + 1) / parts.length);
          addTerms(new TermKernel(layout), stratum, start, end, parts[k], job);
        });
    Arrays.stream(parts).forEach(into::merge);
  }

  private void addTerms(TermKernel kernel, int stratum, int from, int to, TermSums into, Job job) {
    for (int start = from; start < to; start += Math.min(STRETCH, to - start)) {
      job.checkpoint();
      kernel.add(levels, stratum, start, start + Math.min(STRETCH, to - start), into, true);
    }
  }

  @Override
  public double[] diagonal(int left, int right) {
    double[] a = layout.bases[left].table;
    double[] b = layout.bases[right].table;
    int[] x = levels[left];
    int[] y = levels[right];
    double first = 0;
    double second = 0;
    for (int row = 0; row < x.length; row++) {
      if ((x[row] | y[row]) >= 0) {
        first += a[x[row] * Basis.STRIDE] * b[y[row] * Basis.STRIDE];
        second += a[x[row] * Basis.STRIDE + 1] * b[y[row] * Basis.STRIDE + 1];
      }
    }
    return new double[] {first, second};
  }

  /**
   * The sums of products alone of a pair without gaps, over all strata. With more than one, it also
   * fills {@code firsts} with each one's first × first.
   */
  double[] cross(int left, int right, double[] firsts) {
    Basis a = layout.bases[left];
    Basis b = layout.bases[right];
    int[] x = levels[left];
    int[] y = levels[right];
    double[] cross = new double[a.stride() * b.stride()];
    if (a.ordered && 3 * a.levels > 2 * x.length) {
      Dots.pair(byRow(left), a.width, byRow(right), b.width, x.length, cross);
    } else {
      pairs.cross(a, x, b, y, 0, x.length, cross);
    }
    for (int stratum = 0; a.ordered && layout.strata > 1 && stratum < firsts.length; stratum++) {
      double sum = 0;
      for (int row = starts[stratum]; row < starts[stratum + 1]; row++) {
        sum += a.table[x[row] * Basis.STRIDE] * b.table[y[row] * Basis.STRIDE];
      }
      firsts[stratum] = sum;
    }
    return cross;
  }

  /** Each term's sum over all strata, for terms without gaps. */
  double[] totals(TermSums scratch) {
    Arrays.fill(scratch.total, 0);
    for (int stratum = 0; stratum < layout.strata; stratum++) {
      terms.add(levels, stratum, starts[stratum], starts[stratum + 1], scratch, false);
    }
    return scratch.total;
  }

  /** Call this whenever a column's levels have been written to. */
  void forget(int column) {
    fresh[column] = false;
    pairs.forget();
  }

  /**
   * With few ties nothing is gained by level, and all a column's pairs share its rows of scores.
   */
  private double[][] byRow(int column) {
    if (byRow[column].length == 0) {
      byRow[column] = new double[Basis.STRIDE][levels[column].length];
    }
    if (!fresh[column]) {
      Dots.gather(layout.bases[column].table, levels[column], levels[column].length, byRow[column]);
      fresh[column] = true;
    }
    return byRow[column];
  }
}
