package org.jointdep.internal.auk.resample;

import java.util.stream.IntStream;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Rough times on one core, in seconds, from the counting algorithms' own costs. They only decide
 * whether a job announces itself as long, and never change a result.
 */
public final class Effort {
  private static final double CYCLES_PER_SECOND = 2e9;

  /** Shuffling a cell, or drawing it. */
  private static final double CYCLES_PER_CELL = 15;

  private Effort() {}

  /** One area of one version of every block. */
  public static double area(Sample sample, int blocks) {
    return seconds(Counting.firstOrthantCost(block(sample, blocks)), sample, blocks);
  }

  /** All the areas of one version of every block. */
  public static double areas(Sample sample, int blocks) {
    Sample block = block(sample, blocks);
    return seconds(new Counting(block.n(), block.d(), Job.on(1)).leastCost(block), sample, blocks);
  }

  private static double seconds(double cyclesPerBlock, Sample sample, int blocks) {
    return (blocks * cyclesPerBlock + CYCLES_PER_CELL * sample.n() * sample.d())
        / CYCLES_PER_SECOND;
  }

  private static Sample block(Sample sample, int blocks) {
    if (blocks == 1) {
      return sample;
    }
    int[] rows = IntStream.range(0, sample.n() / blocks).map(k -> k * blocks).toArray();
    return sample.rows(rows, 0, rows.length);
  }

  /** The omnibus test's features of one version of every block. */
  public static double omnibus(Sample sample, int blocks) {
    return 3.5 * areas(sample, blocks);
  }

  /** How many times resampling passes over all the rows. */
  public static int versions(Resampling how) {
    return 1
        + (how.blocks() == 1
            ? how.permutations()
            : BlockVersions.copies(how.blocks(), how.permutations()));
  }
}
