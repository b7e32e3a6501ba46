package org.jointdep.internal.auk.resample;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.run.Seeds;
import org.jspecify.annotations.Nullable;

/** Null draws from shuffling each whole column on its own. They depend on the margins alone. */
public record Shuffles(List<Margin> margins, Features features, long seed, Job job)
    implements NullDraws {
  private record Key(List<Margin> margins, Features features, long seed) {}

  /** Each thread holds a sample, its features' tables and scratch space for counting. */
  public Shuffles {
    int n = margins.get(0).n();
    Memory.require(
        (40.0 + 24.0 * margins.size()) * n * job.threads(),
        "Shuffling " + n + " rows together",
        "Use fewer rows, or more blocks");
  }

  @Override
  public int length() {
    return features.length(margins.size());
  }

  @Override
  public Drawer drawer() {
    Shuffler shuffler = new Shuffler(margins);
    Features.Extractor extractor = features.extractor(margins, job.serial());
    return (index, out) -> extractor.extract(shuffler.next(Seeds.SHUFFLE.stream(seed, index)), out);
  }

  @Override
  public @Nullable Record sharedKey() {
    return margins.stream().anyMatch(Margin::tied) ? null : new Key(margins, features, seed);
  }
}
