package org.jointdep.internal.auk.resample;

import java.util.stream.IntStream;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Seeds;

/** How to resample: the seed, the number of null draws and the number of blocks. */
public record Resampling(long seed, int permutations, int blocks) {
  /** The sample's own seed, by {@link Seeds#forData}. */
  public static long seedFor(Sample sample, long seed) {
    return Seeds.forData(
        seed, IntStream.range(0, sample.d()).mapToObj(sample::levels).toArray(int[][]::new));
  }

  /** The same with the sample's own seed, so that no two data sets share a Monte Carlo error. */
  public Resampling freshFor(Sample sample) {
    return new Resampling(seedFor(sample, seed), permutations, blocks);
  }

  /**
   * The resampling for a test or a band: fresh, except that whole samples without ties share their
   * null draws, which then depend on n, d and the seed alone and are cached.
   */
  public Resampling forTesting(Sample sample) {
    return blocks == 1 && !sample.tied() ? this : freshFor(sample);
  }
}
