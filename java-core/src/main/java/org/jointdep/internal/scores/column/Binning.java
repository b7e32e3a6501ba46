package org.jointdep.internal.scores.column;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;

/**
 * A column's levels merged into the steps that are scored. Empty levels go, rare categories are
 * pooled into a last one, and many ordered levels are put into quantile bins. No step is empty.
 *
 * @param map each level's step; for a level with no rows, −1 or that of its bin
 * @param counts the rows at each step
 * @param directed whether the levels came with an order, so that a trend has a direction
 */
@SuppressWarnings("ArrayRecordComponent")
public record Binning(int[] map, double[] counts, boolean directed) implements Serializable {
  /** A category with fewer rows is pooled. */
  public static final int FEWEST_ROWS = 5;

  /**
   * More ordered levels than this go into as many bins, which narrow towards the tails, where
   * scores are steep. They keep 99.98% of the first score's variance and 99% of any other's, and a
   * pair's contingency table fits the processor's cache.
   */
  public static final int BINS = 128;

  /** The edges of the upper bins, on a scale that runs from −1 to 1 over the rows. */
  private static final double[] EDGES =
      IntStream.range(0, BINS / 2)
          .mapToDouble(k -> StrictMath.sin((k + 0.5) * Math.PI / BINS))
          .toArray();

  /** From the rows at each level. At most {@code mostCategories} categories stand alone. */
  public static Binning of(double[] levels, boolean ordered, int mostCategories) {
    return ordered ? ofOrdered(levels) : ofCategories(levels, mostCategories);
  }

  private static Binning ofOrdered(double[] levels) {
    int occupied = 0;
    for (int level = 0; level < levels.length && occupied <= BINS; level++) {
      occupied += levels[level] > 0 ? 1 : 0;
    }
    if (occupied <= BINS) {
      return withoutEmpty(levels);
    }
    double n = Dots.sum(levels);
    int[] map = new int[levels.length];
    double[] counts = new double[BINS + 1];
    // Counting mid-ranks from the middle gives a reversed column the same bins.
    double below = -n;
    int steps = 0;
    for (int bin = 0, level = 0; bin <= BINS; bin++) {
      double limit = bin == BINS ? Double.POSITIVE_INFINITY : n * edge(bin);
      double rows = 0;
      int first = level;
      for (; level < map.length && below + 2 * rows + levels[level] <= limit; level++) {
        rows += levels[level];
      }
      Arrays.fill(map, first, level, rows > 0 ? steps : Variable.GAP);
      below += 2 * rows;
      counts[steps] = rows;
      steps += rows > 0 ? 1 : 0;
    }
    return new Binning(map, Arrays.copyOf(counts, steps), true);
  }

  private static Binning withoutEmpty(double[] levels) {
    int[] map = new int[levels.length];
    double[] counts = new double[Math.min(levels.length, BINS + 1)];
    int steps = 0;
    for (int level = 0; level < map.length; level++) {
      map[level] = levels[level] > 0 ? steps++ : Variable.GAP;
      counts[Math.max(0, map[level])] += levels[level];
    }
    return new Binning(map, Arrays.copyOf(counts, steps), true);
  }

  private static double edge(int bin) {
    return bin < BINS / 2 ? -EDGES[BINS / 2 - 1 - bin] : EDGES[bin - BINS / 2];
  }

  private static Binning ofCategories(double[] levels, int most) {
    double fewest = fewestRows(levels, most);
    int common = (int) Arrays.stream(levels).filter(count -> count >= fewest).count();
    int[] map = new int[levels.length];
    double[] counts = new double[common + 1];
    int next = 0;
    for (int level = 0; level < map.length; level++) {
      map[level] = levels[level] >= fewest ? next++ : levels[level] > 0 ? common : Variable.GAP;
      counts[Math.max(0, map[level])] += levels[level];
    }
    return new Binning(map, counts[common] > 0 ? counts : Arrays.copyOf(counts, common), false);
  }

  /** The rows that a category needs to stand alone. Those of one size share their fate. */
  public static double fewestRows(double[] levels, int most) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    return Math.max(
        FEWEST_ROWS - 1e-9,
        levels.length <= most ? 0 : Math.nextUp(sorted[sorted.length - 1 - most]));
  }

  public int steps() {
    return counts.length;
  }

  /** Whether the steps are scored in their order. Two categories are, since no view has a sign. */
  public boolean ordered() {
    return directed || counts.length <= 2;
  }

  /** Each row's step. */
  public int[] steps(int[] level) {
    return directed && counts.length == map.length ? level : Variable.lookUp(map, level);
  }

  /** The one level that a step holds, or −1 if it holds several. */
  public int level(int step) {
    int[] levels = IntStream.range(0, map.length).filter(level -> map[level] == step).toArray();
    return levels.length == 1 ? levels[0] : -1;
  }
}
