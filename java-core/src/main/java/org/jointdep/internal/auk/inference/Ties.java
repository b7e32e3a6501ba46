package org.jointdep.internal.auk.inference;

import java.util.Collections;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Shuffler;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/** Breaking ties at random leaves independent columns independent, so a test stays exact. */
final class Ties {
  /** As for 22 equal levels. Breaking such ties costs about as much power as 0.2% of the rows. */
  private static final double LIGHT = 0.002;

  private Ties() {}

  /** The share of the ranks' variance that lies within runs of ties. */
  private static double share(Margin margin) {
    double sum = 0;
    for (int level = 0; margin.tied() && level < margin.levels(); level++) {
      double size = margin.below(level + 1) - margin.below(level);
      sum += size * (size * size - 1);
    }
    double n = margin.n();
    return sum / (n * (n * n - 1));
  }

  static boolean light(Margin margin) {
    return share(margin) <= LIGHT;
  }

  static Sample broken(Sample tied, long seed, Job job) {
    if (!tied.tied()) {
      return tied;
    }
    int n = tied.n();
    long own = Resampling.seedFor(tied, seed);
    Sample sample = tied.canonical(job);
    int[][] levels = new int[sample.d()][n];
    int[] next = new int[n];
    for (int j = 0; j < sample.d(); j++) {
      job.checkpoint();
      sample.margin(j).starts(next);
      for (int row : Shuffler.choose(n, n, Seeds.TIE_BREAK.stream(own, j))) {
        levels[j][row] = next[sample.levels(j)[row]]++;
      }
    }
    return new Sample(Collections.nCopies(sample.d(), Margin.untied(n)), levels);
  }
}
