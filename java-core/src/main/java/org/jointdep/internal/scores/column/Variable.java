package org.jointdep.internal.scores.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * A column as the score statistics see it: a level for each row, or {@link #GAP}. An ordered
 * column's levels run from low to high. A level may have no rows. Nobody may change the arrays.
 */
public final class Variable {
  public static final int GAP = -1;

  private final int[] level;
  private final int levels;
  private final boolean ordered;
  private final int observed;
  private final double[][] surprises;
  private final int[] originals;

  // These are made on first use. Threads that race for one find the same.
  private volatile int @Nullable [] gaps;
  private volatile int @Nullable [] tied;
  private volatile double @Nullable [] normalScores;

  public Variable(int[] level, int levels, boolean ordered) {
    this(level, levels, ordered, new double[0][]);
  }

  /** A coarse series, with what its own past leaves of each of its scores in every row. */
  public Variable(int[] level, int levels, boolean ordered, double[][] surprises) {
    this(level, levels, ordered, surprises, new int[0]);
  }

  private Variable(
      int[] level, int levels, boolean ordered, double[][] surprises, int[] originals) {
    this.originals = originals;
    this.level = level;
    this.levels = levels;
    this.ordered = ordered;
    this.surprises = surprises;
    int seen = 0;
    for (int value : level) {
      seen += ~value >>> 31;
    }
    this.observed = seen;
  }

  /** Ranks some numbers, of which NaN is a gap. */
  public static Variable ranking(double[] values, boolean ordered) {
    int[] rows = RadixOrder.rising(values);
    int[] level = new int[values.length];
    int levels = 0;
    for (int k = 0; k < rows.length; k++) {
      double value = values[rows[k]];
      levels += Double.isNaN(value) || (k > 0 && value == values[rows[k - 1]]) ? 0 : 1;
      level[rows[k]] = Double.isNaN(value) ? GAP : levels - 1;
    }
    return new Variable(level, levels, ordered);
  }

  /** A column with the same value in every row, such as the strata of a table that has none. */
  public static Variable constant(int rows) {
    return new Variable(new int[rows], 1, false);
  }

  /** Each row's combination of this column and another, as categories of which none is empty. */
  public Variable crossed(Variable other) {
    double[] keys = new double[rows()];
    Arrays.setAll(
        keys,
        row ->
            (level[row] | other.level[row]) < 0
                ? Double.NaN
                : (double) level[row] * other.levels + other.level[row]);
    return ranking(keys, false);
  }

  /** The same column without its empty levels. */
  public Variable compact() {
    double[] counts = counts(null);
    int[] map = new int[levels];
    int kept = 0;
    for (int value = 0; value < levels; value++) {
      map[value] = counts[value] > 0 ? kept++ : 0;
    }
    return kept == levels ? this : recoded(map, kept);
  }

  /** The same column with its levels in another order: {@code map} gives each one's new number. */
  public Variable renumbered(int[] map) {
    int[] back = new int[levels];
    IntStream.range(0, levels).forEach(value -> back[map[value]] = original(value));
    return new Variable(lookUp(map, level), levels, ordered, surprises, back);
  }

  /** The number that a level had before any were {@link #renumbered}. */
  public int original(int value) {
    return originals.length == 0 ? value : originals[value];
  }

  /** Other rows of this column's levels. */
  public Variable withRows(int[] others) {
    return new Variable(others, levels, ordered, new double[0][], originals);
  }

  /** Each row's level. */
  public int[] level() {
    return level;
  }

  public int levels() {
    return levels;
  }

  public boolean ordered() {
    return ordered;
  }

  /** The number of rows, gaps included. */
  public int rows() {
    return level.length;
  }

  /** The number of rows that are not gaps. */
  public int observed() {
    return observed;
  }

  public boolean hasGaps() {
    return observed < level.length;
  }

  /** By score and row, what stands for the scores of a coarse series; none for any other column. */
  public double[][] surprises() {
    return surprises;
  }

  /** The total mass at each level. With no masses given, each row has 1. */
  public double[] counts(double @Nullable [] mass) {
    double[] counts = new double[levels];
    for (int row = 0; row < level.length; row++) {
      if (level[row] != GAP) {
        counts[level[row]] += mass == null ? 1 : mass[row];
      }
    }
    return counts;
  }

  /**
   * The same on the rows that another column has too, which is quick if that has few gaps. Making
   * arrays would take most of that time, so {@code room} is used if it is about the right size. The
   * counts then end in zeros.
   */
  public double[] countsBeside(Variable other, double @Nullable [] mass, double[] room) {
    double[] counts =
        mass != null
            ? counts(mass)
            : ordered && levels <= room.length && 2 * levels > room.length
                ? room
                : new double[levels];
    if (mass == null) {
      Arrays.fill(counts, 0, levels, 1);
      Arrays.fill(counts, levels, counts.length, 0);
      int[] tied = tied();
      for (int k = 0; k < tied.length; k += 2) {
        counts[tied[k]] = tied[k + 1];
      }
    }
    for (int row : other.gaps()) {
      if (level[row] != GAP) {
        counts[level[row]] -= mass == null ? 1 : mass[row];
      }
    }
    return counts;
  }

  /** Each level that has not just one row, followed by its number of rows. */
  private int[] tied() {
    int[] known = tied;
    if (known == null) {
      double[] counts = counts(null);
      known =
          IntStream.range(0, levels)
              .filter(value -> counts[value] != 1)
              .flatMap(value -> IntStream.of(value, (int) counts[value]))
              .toArray();
      tied = known;
    }
    return known;
  }

  private int[] gaps() {
    int[] known = gaps;
    if (known == null) {
      known = IntStream.range(0, hasGaps() ? rows() : 0).filter(row -> level[row] == GAP).toArray();
      gaps = known;
    }
    return known;
  }

  /** The normal quantile at each level's mid-rank. */
  public double[] normalScores() {
    double[] known = normalScores;
    if (known == null) {
      known = normalScores(counts(null));
      normalScores = known;
    }
    return known;
  }

  /** The same from the mass at each level, with 0 for an empty one. */
  public static double[] normalScores(double[] counts) {
    double[] scores = new double[counts.length];
    double n = Dots.sum(counts);
    double below = 0;
    for (int value = 0; value < counts.length; value++) {
      if (counts[value] > 0) {
        scores[value] = Math.sqrt(2) * Erf.erfInv((2 * below + counts[value] - n) / n);
        below += counts[value];
      }
    }
    return scores;
  }

  /** Whether the column has two different values inside some stratum. */
  public boolean variesInside(Variable strata) {
    int[] seen = new int[strata.levels];
    Arrays.fill(seen, GAP);
    for (int row = 0; row < level.length; row++) {
      if (level[row] != GAP) {
        int stratum = strata.level[row];
        if (seen[stratum] != GAP && seen[stratum] != level[row]) {
          return true;
        }
        seen[stratum] = level[row];
      }
    }
    return false;
  }

  /** Where each level starts once the rows are sorted, and last the number of rows with a value. */
  public int[] starts() {
    int[] starts = new int[levels + 1];
    for (int value : level) {
      starts[value + 1] += value == GAP ? 0 : 1;
    }
    for (int value = 0; value < levels; value++) {
      starts[value + 1] += starts[value];
    }
    return starts;
  }

  /** All the rows of a column without gaps, sorted by level and otherwise in the order given. */
  public int[] sort(int[] rows) {
    int[] next = starts();
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[next[level[row]]++] = row;
    }
    return sorted;
  }

  /** The column with each level replaced by {@code map[level]}. */
  public Variable recoded(int[] map, int count) {
    return new Variable(lookUp(map, level), count, ordered, surprises);
  }

  /** The given rows, in that order, with the same levels. */
  public Variable select(int[] rows) {
    double[][] kept = new double[surprises.length][];
    Arrays.setAll(kept, k -> Dots.select(surprises[k], rows));
    return new Variable(lookUp(level, rows), levels, ordered, kept, originals);
  }

  /** The table's entry at each place. A gap stays one. */
  public static int[] lookUp(int[] table, int[] places) {
    int[] found = new int[places.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = places[k] == GAP ? GAP : table[places[k]];
    }
    return found;
  }

  /** The rows in which all these columns have a value. */
  public static int[] complete(List<Variable> columns) {
    int[] rows = new int[columns.get(0).rows()];
    for (Variable column : columns) {
      for (int row = 0; row < rows.length; row++) {
        rows[row] |= column.level[row];
      }
    }
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      int present = ~rows[row] >>> 31;
      rows[count] = row;
      count += present;
    }
    return Arrays.copyOf(rows, count);
  }
}
