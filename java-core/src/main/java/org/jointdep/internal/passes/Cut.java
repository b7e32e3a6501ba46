package org.jointdep.internal.passes;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.map.Side;
import org.jointdep.internal.map.Steps;
import org.jointdep.internal.score.Categories;

/**
 * A column's levels on some rows, merged into the steps that are scored. No step is empty.
 *
 * @param map each level's step
 * @param counts the rows by stratum and step
 */
@SuppressWarnings("ArrayRecordComponent")
record Cut(int[] map, long[][] counts, boolean ordered) implements Serializable {
  /** A pair's contingency table then fits the processor's cache. They narrow towards the tails. */
  private static final int BINS = 128;

  /** From the rows by stratum and level. At most {@code most} categories stand alone. */
  static Cut of(long[][] levels, boolean ordered, int most) {
    long[] total = total(levels);
    int[] map = ordered ? bins(total) : Categories.of(total, most).map();
    long[][] counts = new long[levels.length][1 + Arrays.stream(map).max().orElse(0)];
    for (int stratum = 0; stratum < levels.length; stratum++) {
      for (int level = 0; level < map.length; level++) {
        counts[stratum][map[level]] += levels[stratum][level];
      }
    }
    return new Cut(map, counts, ordered);
  }

  private static int[] bins(long[] total) {
    boolean many = Arrays.stream(total).filter(count -> count > 0).count() > BINS;
    double n = (double) Arrays.stream(total).sum();
    int[] map = new int[total.length];
    long below = 0;
    for (int level = 0, step = -1, last = -1; level < map.length; level++) {
      if (total[level] > 0) {
        double centred = 1 - (2 * below + total[level]) / n;
        int bin = many ? (int) (BINS * FastMath.acos(centred) / Math.PI) : level;
        step += bin > last ? 1 : 0;
        last = bin;
        map[level] = step;
        below += total[level];
      }
    }
    return map;
  }

  /** The counts of all strata together. */
  static long[] total(long[][] counts) {
    long[] total = new long[counts[0].length];
    for (long[] stratum : counts) {
      Arrays.setAll(total, level -> total[level] + stratum[level]);
    }
    return total;
  }

  int steps() {
    return counts[0].length;
  }

  Side side() {
    return new Side(Steps.of(total(counts), ordered));
  }
}
