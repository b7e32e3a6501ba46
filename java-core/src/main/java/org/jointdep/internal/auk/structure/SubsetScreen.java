package org.jointdep.internal.auk.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.inference.PValue;
import org.jointdep.internal.auk.inference.SubsetTest;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/** Tests every sub-vector of the chosen sizes, and adjusts for how many they are. */
public final class SubsetScreen {
  /** The level at which an adjusted p-value counts as dependence. */
  public static final double ALPHA = 0.05;

  /**
   * The omnibus test ranks its parts among the copies, so overwhelming evidence in a part of weight
   * 1 in 8 still leaves about eight copies ahead of the data.
   */
  private static final int COARSE_RANKS = 12;

  private final Sample sample;
  private final Resampling how;
  private final int[] sizes;
  private final List<int[]> subsets;
  private final SubsetTest test;

  public SubsetScreen(Sample sample, int[] sizes, Resampling how, Job job) {
    this.sample = sample;
    this.how = how.freshFor(sample);
    this.sizes = sizes;
    subsets = Combinations.of(sample.d(), sizes);
    test = new SubsetTest(sample, subsets, subsets.size(), this.how, job);
  }

  /** Each sub-vector's columns, by size and then in lexicographic order. */
  public List<int[]> subsets() {
    return subsets;
  }

  public int permutations() {
    return test.permutations();
  }

  /** The estimated time of {@link #run} on one core. */
  public double seconds() {
    return test.seconds();
  }

  /**
   * The evidence for each of the {@link #subsets}.
   *
   * @param whole the p-value of all columns together, if they have been tested already. Their row
   *     shows it. Where it is too coarse to adjust, the screen's own p-value is adjusted in its
   *     place, capped at the point below which that happens, so that each level has one test.
   */
  public List<SubsetEvidence> run(@Nullable PValue whole, Job job) {
    int last = subsets.size() - 1;
    PValue known = subsets.get(last).length == sample.d() ? whole : null;
    double coarse = COARSE_RANKS / (how.permutations() + 1.0);
    boolean stands = known != null && (known.value() > coarse || coarse * subsets.size() <= ALPHA);
    PValue[] p = Arrays.copyOf(test.pValues(stands ? last : last + 1, job), last + 1);
    if (known != null && stands) {
      p[last] = known;
    } else if (known != null && p[last].value() > coarse) {
      p[last] = new PValue(coarse, false);
    }
    PValue[] adjusted = holm(p);
    if (known != null) {
      p[last] = known;
      adjusted[last] = adjusted[last].value() < known.value() ? known : adjusted[last];
    }
    Emergence emergence = new Emergence(sample, sizes, subsets, p, adjusted, how, job.quiet());
    List<SubsetEvidence> evidence = new ArrayList<>();
    for (int k = 0; k <= last; k++) {
      evidence.add(
          new SubsetEvidence(p[k], adjusted[k], emergence.emergent(k), emergence.hinted(k)));
    }
    return evidence;
  }

  /**
   * Holm's step-down adjustment, valid whatever the dependence among the p-values. An adjusted
   * value below 1 that comes from a floor is itself only a bound.
   */
  static PValue[] holm(PValue[] p) {
    List<Integer> order =
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> p[k].value()))
            .toList();
    PValue[] adjusted = new PValue[p.length];
    PValue running = new PValue(0, false);
    for (int rank = 0; rank < p.length; rank++) {
      PValue own = p[order.get(rank)];
      double scaled = Math.min(1, (p.length - rank) * own.value());
      if (scaled > running.value()) {
        running = new PValue(scaled, own.atFloor() && scaled < 1);
      }
      adjusted[order.get(rank)] = running;
    }
    return adjusted;
  }
}
