package org.jointdep.internal.index;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jointdep.internal.run.Seeds;

/**
 * The ranks of samples of the equicorrelated normal. A sample's random numbers depend on its number
 * and not on ρ, which makes curves in ρ smooth.
 */
final class NormalRanks {
  /** Values within this many standard deviations are spread over the buckets. */
  private static final double REACH = 3.5;

  private final int n;
  private final long seed;
  private final double[] common;
  private final double[] values;
  private final int[] bucketOf;
  private final int[] next;
  private final int[] order;

  NormalRanks(int n, long seed) {
    this.n = n;
    this.seed = seed;
    common = new double[n];
    values = new double[n];
    bucketOf = new int[n];
    order = new int[n];
    next = new int[6 * n];
  }

  /** Writes each column's ranks, from 0. */
  void draw(int index, double rho, int[][] ranks) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.NORMAL.stream(seed, index));
    Arrays.fill(values, 0);
    add(common, values, Math.sqrt(rho), normal);
    for (int[] column : ranks) {
      add(values, common, Math.sqrt(1 - rho), normal);
      sort();
      for (int k = 0; k < n; k++) {
        column[order[k]] = k;
      }
    }
  }

  private static void add(
      double[] target, double[] base, double scale, ZigguratSampler.NormalizedGaussian normal) {
    for (int row = 0; row < target.length; row++) {
      target[row] = base[row] + scale * normal.sample();
    }
  }

  /** The distribution is known, so buckets nearly sort it in linear time; insertion finishes. */
  private void sort() {
    Arrays.fill(next, 0);
    int last = next.length - 1;
    double scale = next.length / (2 * REACH);
    for (int row = 0; row < n; row++) {
      bucketOf[row] = Math.max(0, Math.min(last, (int) ((values[row] + REACH) * scale)));
      next[bucketOf[row]]++;
    }
    for (int bucket = 0, start = 0; bucket <= last; bucket++) {
      int size = next[bucket];
      next[bucket] = start;
      start += size;
    }
    for (int row = 0; row < n; row++) {
      order[next[bucketOf[row]]++] = row;
    }
    for (int k = 1; k < n; k++) {
      int row = order[k];
      int at = k;
      for (; at > 0 && values[order[at - 1]] > values[row]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = row;
    }
  }
}
