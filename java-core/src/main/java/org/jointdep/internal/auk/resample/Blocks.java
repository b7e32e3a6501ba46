package org.jointdep.internal.auk.resample;

import java.util.Locale;
import org.jointdep.InputException;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * The rows dealt at random into blocks of nearly equal size, each ranked on its own. Each data set
 * gets a deal of its own, even at one seed.
 */
public final class Blocks {
  /** The request that leaves the number of blocks to the rule. */
  public static final int AUTOMATIC = 0;

  private static final int WHOLE_UP_TO = 5_000;
  private static final int USUAL_ROWS = 2_000;
  private static final int LEAST_ROWS = 10;

  private final Sample sample;
  private final int[] dealt;
  private final int count;

  public Blocks(Sample sample, int count, long seed, Job job) {
    this.sample = sample;
    this.count = count;
    this.dealt = sample.canonicalOrder(job);
    job.checkpoint();
    Shuffler.shuffle(dealt, dealt.length, Seeds.DEAL.stream(Resampling.seedFor(sample, seed), 0));
  }

  /** The number of blocks for n rows; 1 means that all rows are resampled together. */
  public static int count(int n, int requested) {
    if (requested == AUTOMATIC) {
      return n <= WHOLE_UP_TO ? 1 : (n - 1) / USUAL_ROWS + 1;
    }
    if (requested > 1 && n / requested < LEAST_ROWS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "A block needs at least %d rows, so %,d rows allow blocks up to %,d, not %,d.",
              LEAST_ROWS,
              n,
              Math.max(1, n / LEAST_ROWS),
              requested));
    }
    return requested;
  }

  public int count() {
    return count;
  }

  /** All the rows. */
  public Sample whole() {
    return sample;
  }

  public Sample block(int index) {
    long n = dealt.length;
    return sample.rows(dealt, (int) (n * index / count), (int) (n * (index + 1) / count));
  }
}
