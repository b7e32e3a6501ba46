package org.jointdep.internal.index;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Seeds;

/**
 * Ranked samples of the equicorrelated normal with given signs and ties, each in the same arrays. A
 * sample's random numbers depend on its number and not on ρ, which makes curves in ρ smooth.
 */
final class NormalSampler {
  /** Values within this many standard deviations are spread over the buckets. */
  private static final double REACH = 3.5;

  private final int n;
  private final int signs;
  private final long seed;
  private final Sample sorted;
  private final Sample drawn;
  private final double[] common;
  private final double[] values;
  private final int[] bucketOf;
  private final int[] next;
  private final int[] order;

  NormalSampler(List<Margin> margins, int signs, long seed) {
    this.signs = signs;
    this.seed = seed;
    sorted = Sample.sorted(margins);
    drawn = Sample.sorted(margins);
    n = sorted.n();
    common = new double[n];
    values = new double[n];
    bucketOf = new int[n];
    order = new int[n];
    next = new int[6 * n];
  }

  Sample draw(int index, double rho) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.NORMAL.stream(seed, index));
    double shared = Math.sqrt(rho);
    double own = Math.sqrt(1 - rho);
    for (int row = 0; row < n; row++) {
      common[row] = shared * normal.sample();
    }
    for (int j = 0; j < drawn.d(); j++) {
      double sign = ((signs >> j) & 1) == 0 ? 1 : -1;
      for (int row = 0; row < n; row++) {
        values[row] = sign * (common[row] + own * normal.sample());
      }
      sort();
      int[] levels = sorted.levels(j);
      int[] target = drawn.levels(j);
      for (int k = 0; k < n; k++) {
        target[order[k]] = levels[k];
      }
    }
    return drawn;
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
