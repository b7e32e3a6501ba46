package org.jointdep.internal.auk.inference;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Shuffles;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/** The null scores of untied samples of one shape, which all such sub-vectors share. */
final class NullTable {
  private final ReferenceScore score;
  private final double[] sorted;
  private final int length;
  private final PerWorker<Features.Extractor> extractors;

  NullTable(int n, int d, int draws, long seed, Job job) {
    List<Margin> margins = Collections.nCopies(d, Margin.untied(n));
    Features features = new OmnibusFeatures();
    NullDraws shuffles = new Shuffles(margins, features, seed, job);
    ReferenceScore reference =
        new ReferenceScore(shuffles, ReferenceScore.DRAWS, margins, 1, job.quiet());
    double[] scores = new double[draws];
    Pool.stream(shuffles, 0, draws, job, (index, drawn) -> scores[index] = reference.of(drawn));
    Arrays.sort(scores);
    score = reference;
    sorted = scores;
    length = features.length(d);
    extractors = new PerWorker<>(job, () -> features.extractor(margins, job.serial()));
  }

  /** How many null scores are at least that of an untied sample in canonical order. */
  int exceedances(int worker, Sample sample) {
    double[] features = new double[length];
    extractors.get(worker).extract(sample, features);
    return Vectors.countAtLeast(sorted, score.lowerBound(features));
  }
}
