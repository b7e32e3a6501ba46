package org.jointdep.internal.auk.area;

import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** Kendall's τ-b of two columns. */
public final class KendallTau {
  private KendallTau() {}

  public static double of(Sample pair, Job job) {
    // A tied pair of rows counts alike in both orientations, so the difference is that of the
    // concordant and the discordant pairs.
    long difference = total(pair, job) - total(pair.negate(new boolean[] {true, false}), job);
    double pairs = pair.n() * (pair.n() - 1.0) / 2;
    double untied = (1 - pair.margin(0).tieChance()) * (1 - pair.margin(1).tieChance());
    return Math.max(-1, Math.min(1, difference / (pairs * Math.sqrt(untied))));
  }

  private static long total(Sample pair, Job job) {
    long total = 0;
    for (int count : Counting.firstOrthant(pair, job)) {
      total += count;
    }
    return total;
  }
}
