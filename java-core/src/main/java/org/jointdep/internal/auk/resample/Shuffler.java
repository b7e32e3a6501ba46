package org.jointdep.internal.auk.resample;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;

/** Makes samples with given margins and independent columns, each in the same arrays. */
public final class Shuffler {
  private final Sample sorted;
  private final Sample shuffled;

  Shuffler(List<Margin> margins) {
    sorted = Sample.sorted(margins);
    shuffled = Sample.sorted(margins);
  }

  /** No statistic depends on the order of the rows, so the first column stays as it is. */
  Sample next(UniformRandomProvider random) {
    for (int j = 1; j < sorted.d(); j++) {
      System.arraycopy(sorted.levels(j), 0, shuffled.levels(j), 0, sorted.n());
      shuffle(shuffled.levels(j), sorted.n(), random);
    }
    return shuffled;
  }

  /** Puts a random choice of {@code count} values, in random order, at the front. */
  public static void shuffle(int[] values, int count, UniformRandomProvider random) {
    for (int k = 0; k < count; k++) {
      int other = k + random.nextInt(values.length - k);
      int value = values[other];
      values[other] = values[k];
      values[k] = value;
    }
  }

  /** The numbers below n, with a random choice of {@code count} of them at the front. */
  public static int[] choose(int n, int count, UniformRandomProvider random) {
    int[] rows = Margin.untied(n).sortedLevels();
    shuffle(rows, count, random);
    return rows;
  }
}
