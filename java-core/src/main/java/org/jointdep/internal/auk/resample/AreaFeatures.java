package org.jointdep.internal.auk.resample;

import java.util.List;
import org.jointdep.internal.auk.area.KendallFunction;
import org.jointdep.internal.auk.area.OneArea;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Job;

/** The features that come straight from the counts. */
public enum AreaFeatures implements Features {
  FIRST_AREA,
  CURVES;

  @Override
  public int length(int d) {
    return switch (this) {
      case FIRST_AREA -> 1;
      case CURVES -> KendallFunction.POINTS << d;
    };
  }

  @Override
  public Extractor extractor(List<Margin> margins, Job job) {
    int n = margins.get(0).n();
    int d = margins.size();
    return switch (this) {
      case FIRST_AREA -> {
        OneArea area = new OneArea(n, d, false, job);
        yield (sample, out) -> out[0] = area.of(sample);
      }
      case CURVES -> new KendallFunction(n, d, job)::compute;
    };
  }
}
