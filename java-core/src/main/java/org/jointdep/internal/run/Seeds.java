package org.jointdep.internal.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The one way to derive random numbers. Each task draws from a stream named by the user's seed, a
 * purpose and the task's own number, so neither threads nor caches can change a result.
 */
public enum Seeds {
  SHUFFLE(1),
  DEAL(3),
  BLOCK_SHUFFLE(4),
  BLOCK_PICK(5),
  NORMAL(6),
  HALF(7),
  TIE_BREAK(8),
  COMPLETION(9),
  SCORE_SHUFFLE(10),
  SCORE_LIMIT(11),
  ROW_SAMPLE(12),
  LINK_SAMPLE(13),
  TABLE_SAMPLE(20);

  // Changing a code changes every result that depends on a seed.
  private final int code;

  Seeds(int code) {
    this.code = code;
  }

  /** A seed for a family of streams that is independent of all others. */
  public long derive(long seed, long index) {
    return mix(mix(mix(seed) + code) + index);
  }

  public UniformRandomProvider stream(long seed, long index) {
    SplitMix64 mixer = new SplitMix64(derive(seed, index));
    return new XoRoShiRo128PlusPlus(mixer.next(), mixer.next());
  }

  /**
   * A seed as good as fresh for each data set, whatever the order of its rows. Users keep one seed
   * for all their data, and tied rows sort much alike in every data set, so one fixed choice of
   * sorted rows would err the same way each time. Start every such choice from this seed.
   *
   * @param columns each column's level in every row
   */
  public static long forData(long seed, int[]... columns) {
    long sum = 0;
    for (int row = 0; row < columns[0].length; row++) {
      long hash = seed;
      for (int[] column : columns) {
        hash = mix(hash) + column[row];
      }
      sum += mix(hash);
    }
    return mix(sum);
  }

  /** A number from 0 to below 1 that is as good as random, but fixed by another. */
  public static double uniform(long value) {
    return (mix(mix(value)) >>> 11) * 0x1p-53;
  }

  /** Scrambles a number, and takes no two to the same one. */
  public static long mix(long value) {
    return new SplitMix64(value).next();
  }
}
