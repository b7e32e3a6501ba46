package org.jointdep.internal.auk.resample;

import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** The data's features, and null draws that are exchangeable with them under independence. */
public final class Comparison {
  private final double[] observed;
  private final NullDraws draws;
  private final Job remaining;

  public Comparison(Sample sample, Features features, Resampling how, Job job) {
    if (how.blocks() == 1) {
      draws = new Shuffles(sample.margins(), features, how.seed(), job);
      observed = new double[features.length(sample.d())];
      features.extractor(sample.margins(), job.serial()).extract(sample.canonical(job), observed);
      remaining = job;
    } else {
      Blocks blocks = new Blocks(sample, how.blocks(), how.seed(), job);
      BlockVersions versions =
          new BlockVersions(blocks, features, how.permutations(), how.seed(), job);
      observed = versions.observed();
      draws = versions.exactDraws();
      remaining = job.quiet();
    }
  }

  public double[] observed() {
    return observed;
  }

  public NullDraws draws() {
    return draws;
  }

  /** The view of the job to draw under: with blocks, the work worth reporting is already done. */
  public Job remaining() {
    return remaining;
  }
}
