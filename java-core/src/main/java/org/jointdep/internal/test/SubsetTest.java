package org.jointdep.internal.test;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.resample.Comparison;
import org.jointdep.internal.resample.NullDraws;
import org.jointdep.internal.resample.Pool;
import org.jointdep.internal.resample.Resampling;
import org.jointdep.internal.resample.Shuffler;
import org.jointdep.internal.resample.Shuffles;
import org.jointdep.internal.resample.Vectors;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * The omnibus test for many sub-vectors of one table, with p-values small enough to survive
 * adjustment. Every route is exact.
 *
 * <p>Without ties, one table of null scores serves all sub-vectors of a size. With ties or blocks
 * each draws its own, and stops once enough draws have beaten the data (Besag and Clifford's
 * sequential p-value). Where tied sub-vectors are too many to draw all they need, one that beats
 * all its own B draws is tested again with its ties broken at random, against the shared table, and
 * takes the smaller of that p-value and 1/(B + 1). At a level of 1/(B + 1) or more it is rejected
 * exactly when the first test rejects, and at a lower one only if the second does.
 */
public final class SubsetTest {
  /** Holm's method needs 20 draws for each hypothesis to reach 0.05; the rest is margin. */
  private static final int DRAWS_PER_SUBSET = 30;

  private static final int MOST_GROWN_DRAWS = 2_000_000;

  /** The rows that all tied sub-vectors together may shuffle beyond the requested draws. */
  private static final double TIED_ROWS_BUDGET = 2e8;

  private static final int REFERENCE_DRAWS = 499;
  private static final int LEAN_REFERENCE_DRAWS = 199;
  private static final int MANY_SUBSETS = 200;
  private static final int WAVE = 128;

  private final int n;
  private final Resampling how;
  private final int draws;
  private final int tiedDraws;
  private final int ownReference;
  private final int enoughExceedances;
  private final Map<Integer, Table> tables = new ConcurrentHashMap<>();

  public SubsetTest(int n, int subsets, Resampling how) {
    this.n = n;
    this.how = how;
    draws =
        (int)
            Math.max(
                how.permutations(),
                Math.min(MOST_GROWN_DRAWS, (long) DRAWS_PER_SUBSET * subsets) - 1);
    tiedDraws = (int) Math.min(draws, Math.max(how.permutations(), TIED_ROWS_BUDGET / subsets / n));
    ownReference = subsets > MANY_SUBSETS ? LEAN_REFERENCE_DRAWS : REFERENCE_DRAWS;
    enoughExceedances = Math.max(25, 2_000 / subsets);
  }

  /** The most null draws behind a p-value, which is at least 1/(permutations + 1). */
  public int permutations() {
    return draws;
  }

  /** Whether a sub-vector with or without ties can need the shared table of its size. */
  public boolean shares(boolean tied) {
    return how.blocks() == 1 && (!tied || tiedDraws < draws);
  }

  /**
   * Draws the shared table for a size. Do this before testing, where threads can share the work.
   */
  public void prepare(int size, Job job) {
    List<Margin> margins = Collections.nCopies(size, Margin.untied(n));
    NullDraws shuffles = new Shuffles(margins, new OmnibusFeatures(), how.seed(), job);
    ReferenceScore score = new ReferenceScore(shuffles, REFERENCE_DRAWS, margins, 1, job.quiet());
    double[] scores = new double[draws];
    Pool.stream(shuffles, 0, draws, job, (index, features) -> scores[index] = score.of(features));
    Arrays.sort(scores);
    tables.put(size, new Table(score, scores));
  }

  public double pValue(Sample sample, Job job) {
    Table table = tables.get(sample.d());
    if (table != null && !sample.tied()) {
      return table.pValue(sample, job);
    }
    int most = how.blocks() == 1 ? tiedDraws : draws;
    double p = sequential(sample, most, job);
    boolean unbeaten = p <= 1 / (most + 1.0);
    return table != null && most < draws && unbeaten
        ? Math.min(p, table.pValue(breakTies(sample, job), job))
        : p;
  }

  private double sequential(Sample sample, int most, Job job) {
    Comparison comparison = new Comparison(sample, new OmnibusFeatures(), how, job);
    ReferenceScore score =
        new ReferenceScore(comparison.draws(), ownReference, sample.margins(), how.blocks(), job);
    double bound = score.lowerBound(comparison.observed());
    int exceedances = 0;
    for (int done = 0; done < most; ) {
      boolean[] beaten = new boolean[Math.min(most - done, Math.max(WAVE, done / 4))];
      Pool.stream(
          comparison.draws(),
          done,
          beaten.length,
          job,
          (index, features) -> beaten[index] = score.of(features) >= bound);
      for (boolean exceeds : beaten) {
        done++;
        if (exceeds && ++exceedances == enoughExceedances) {
          return (double) exceedances / done;
        }
      }
    }
    return (exceedances + 1.0) / (most + 1);
  }

  private Sample breakTies(Sample tied, Job job) {
    Sample sample = tied.canonical(job);
    int[][] levels = new int[sample.d()][n];
    int[] next = new int[n];
    for (int j = 0; j < sample.d(); j++) {
      sample.margin(j).starts(next);
      for (int row : Shuffler.choose(n, n, Seeds.TIE_BREAK.stream(how.seed(), j))) {
        levels[j][row] = next[sample.levels(j)[row]]++;
      }
    }
    return new Sample(Collections.nCopies(sample.d(), Margin.untied(n)), levels);
  }

  private final class Table {
    private final ReferenceScore score;
    private final double[] sorted;

    Table(ReferenceScore score, double[] sorted) {
      this.score = score;
      this.sorted = sorted;
    }

    double pValue(Sample sample, Job job) {
      double[] features = new Comparison(sample, new OmnibusFeatures(), how, job).observed();
      return (Vectors.countAtLeast(sorted, score.lowerBound(features)) + 1.0) / (sorted.length + 1);
    }
  }
}
