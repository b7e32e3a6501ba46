package org.jointdep.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.run.Job;

/**
 * Ranked columns: each one's margin, and each row's level in it. Inner code trusts a sample. Only
 * the maker of a sample writes to its arrays, which resampling does to avoid allocation.
 */
public final class Sample {
  private final List<Margin> margins;
  private final int[][] levels;
  private final int n;

  public Sample(List<Margin> margins, int[][] levels) {
    this.margins = List.copyOf(margins);
    this.levels = levels;
    this.n = levels[0].length;
  }

  /** A sample with the given margins and every column rising. */
  public static Sample sorted(List<Margin> margins) {
    int[][] levels = new int[margins.size()][];
    Arrays.setAll(levels, j -> margins.get(j).sortedLevels());
    return new Sample(margins, levels);
  }

  public int n() {
    return n;
  }

  public int d() {
    return levels.length;
  }

  public List<Margin> margins() {
    return margins;
  }

  public Margin margin(int column) {
    return margins.get(column);
  }

  public int[] levels(int column) {
    return levels[column];
  }

  public boolean tied() {
    for (int j = 0; j < d(); j++) {
      if (margin(j).tied()) {
        return true;
      }
    }
    return false;
  }

  /** The given columns, sharing this sample's arrays. */
  public Sample select(int... columns) {
    List<Margin> chosen = new ArrayList<>();
    int[][] chosenLevels = new int[columns.length][];
    for (int k = 0; k < columns.length; k++) {
      chosen.add(margin(columns[k]));
      chosenLevels[k] = levels[columns[k]];
    }
    return new Sample(chosen, chosenLevels);
  }

  /** The sample with the marked columns negated. */
  public Sample negate(boolean[] negated) {
    List<Margin> newMargins = new ArrayList<>(margins);
    int[][] newLevels = levels.clone();
    for (int j = 0; j < d(); j++) {
      if (negated[j]) {
        int top = margin(j).levels() - 1;
        newMargins.set(j, margin(j).reversed());
        newLevels[j] = new int[n];
        for (int row = 0; row < n; row++) {
          newLevels[j][row] = top - levels[j][row];
        }
      }
    }
    return new Sample(newMargins, newLevels);
  }

  /** Writes the rows sorted by one column into {@code order}. {@code next} is scratch space. */
  public void orderBy(int column, int[] order, int[] next) {
    int[] level = levels[column];
    if (margin(column).tied()) {
      margin(column).starts(next);
      for (int row = 0; row < n; row++) {
        order[next[level[row]]++] = row;
      }
    } else {
      for (int row = 0; row < n; row++) {
        order[level[row]] = row;
      }
    }
  }

  /**
   * An order that does not depend on the order the rows came in, and in which no row precedes one
   * that it dominates: that of the first untied column, or else the lexicographic one.
   */
  public int[] canonicalOrder(Job job) {
    int[] order = new int[n];
    for (int j = 0; j < d(); j++) {
      if (!margin(j).tied()) {
        orderBy(j, order, order);
        return order;
      }
    }
    int[] spare = new int[n];
    orderBy(d() - 1, order, spare);
    for (int j = d() - 2; j >= 0; j--) {
      job.checkpoint();
      int[] next = new int[margin(j).levels()];
      margin(j).starts(next);
      for (int row : order) {
        spare[next[levels[j][row]]++] = row;
      }
      int[] sorted = spare;
      spare = order;
      order = sorted;
    }
    return order;
  }

  /** The sample with its rows in canonical order, from which every random choice of rows starts. */
  public Sample canonical(Job job) {
    int[][] sorted = new int[d()][n];
    gather(canonicalOrder(job), sorted);
    return new Sample(margins, sorted);
  }

  /** Writes each column's levels into {@code target}, with the rows in the given order. */
  public void gather(int[] order, int[][] target) {
    for (int j = 0; j < d(); j++) {
      int[] level = levels[j];
      int[] sorted = target[j];
      for (int k = 0; k < n; k++) {
        sorted[k] = level[order[k]];
      }
    }
  }

  /** The rows {@code rows[from..to)}, ranked afresh. */
  public Sample rows(int[] rows, int from, int to) {
    List<Margin> newMargins = new ArrayList<>();
    int[][] newLevels = new int[d()][to - from];
    for (int j = 0; j < d(); j++) {
      int[] level = newLevels[j];
      for (int k = 0; k < level.length; k++) {
        level[k] = levels[j][rows[from + k]];
      }
      newMargins.add(Ranking.renumber(level, margin(j).levels()));
    }
    return new Sample(newMargins, newLevels);
  }
}
