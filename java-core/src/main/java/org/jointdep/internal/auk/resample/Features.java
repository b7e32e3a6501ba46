package org.jointdep.internal.auk.resample;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * A vector of statistics to compute for the data and for shuffled copies. Equal instances compute
 * the same thing, since they are part of cache keys.
 */
public interface Features {
  int length(int d);

  /** An extractor for one thread and for samples with these margins. */
  Extractor extractor(List<Margin> margins, Job job);

  /** Computes the features, keeping its scratch space between samples. */
  @FunctionalInterface
  interface Extractor {
    void extract(Sample sample, double[] out);
  }
}
