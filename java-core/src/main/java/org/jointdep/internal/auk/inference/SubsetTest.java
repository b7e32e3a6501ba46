package org.jointdep.internal.auk.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.resample.Comparison;
import org.jointdep.internal.auk.resample.Effort;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * The omnibus test for many sub-vectors of one table, with p-values small enough to survive
 * adjustment. Each sub-vector takes the first of these routes that applies.
 *
 * <ol>
 *   <li>It is settled, at the least p-value, if its {@link PairBets} prove one 50 times smaller.
 *       The other routes add that chance to their p-values. Holm's method rejects the settled ones
 *       first, so the others need only the draws for their own number.
 *   <li>Light {@link Ties} are broken, and all such sub-vectors of a size share a {@link
 *       NullTable}.
 *   <li>With heavier ties, or in blocks, it draws its own shuffles, and stops once enough have
 *       beaten the data (Besag and Clifford's sequential p-value).
 * </ol>
 *
 * <p>Where the third kind are too many to draw all they need, one that beats all its own draws is
 * tested again by the second route, and takes the smaller p-value. At a level that its own draws
 * can reach it is then rejected exactly when they reject, and at a lower one only if the table
 * does.
 */
public final class SubsetTest {
  /** Holm's method needs 20 draws for each hypothesis to reach 0.05; the rest is margin. */
  private static final long DRAWS_PER_SUBSET = 30;

  /** More, so that the coarser p-values cost no power: see java-lab's structure study. */
  private static final long DRAWS_PER_OPEN_SUBSET = 60;

  private static final int MOST_GROWN_DRAWS = 2_000_000;
  private static final double SETTLING_MARGIN = 50;

  /** The rows that all heavily tied sub-vectors together may shuffle beyond the requested draws. */
  private static final double TIED_ROWS_BUDGET = 2e8;

  private static final int LEAN_REFERENCE_DRAWS = 199;
  private static final int MANY_SUBSETS = 200;
  private static final int WAVE = 64;

  private final Sample sample;
  private final List<int[]> subsets;
  private final Resampling how;
  private final boolean[] light;
  private final double[] bets;
  private final int permutations;
  private final double settlingChance;
  private final int openDraws;
  private final int ownDraws;
  private final int ownReference;
  private final int enoughExceedances;

  /** Plans the tests of some sub-vectors, in a family of at least as many hypotheses. */
  public SubsetTest(Sample sample, List<int[]> subsets, int family, Resampling how, Job job) {
    this.sample = sample;
    this.subsets = subsets;
    this.how = how;
    light = new boolean[sample.d()];
    for (int j = 0; j < light.length; j++) {
      light[j] = Ties.light(sample.margin(j));
    }
    PairBets pairs = new PairBets(sample, job);
    bets = new double[subsets.size()];
    job.quiet()
        .forEach(
            bets.length,
            (worker, k) -> bets[k] = pairs.against(subsets.get(k), how.blocks() == 1 && !light(k)));
    permutations = grown(DRAWS_PER_SUBSET * family);
    settlingChance = 1 / (SETTLING_MARGIN * (permutations + 1.0));
    int open = family - where(this::settled).length;
    openDraws = Math.min(permutations, grown(DRAWS_PER_OPEN_SUBSET * open));
    double affordable = TIED_ROWS_BUDGET / sample.n() / where(this::drawsItsOwn).length;
    ownDraws =
        how.blocks() > 1
            ? openDraws
            : (int) Math.min(openDraws, Math.max(how.permutations(), affordable));
    ownReference = family > MANY_SUBSETS ? LEAN_REFERENCE_DRAWS : ReferenceScore.DRAWS;
    enoughExceedances = Math.max(25, 2_000 / family);
  }

  private int grown(long draws) {
    return (int) Math.max(how.permutations(), Math.min(MOST_GROWN_DRAWS, draws) - 1);
  }

  /** No p-value is below 1/(permutations + 1). */
  public int permutations() {
    return permutations;
  }

  /** The estimated time on one core. A bet that has gained at all foretells a long run of draws. */
  public double seconds() {
    double seconds = 0;
    int[] open = where(k -> !settled(k));
    for (int size : sizes(open)) {
      int[] ofSize = ofSize(open, size);
      double each = Effort.omnibus(sample.select(subsets.get(ofSize[0])), how.blocks());
      double draws = 0;
      for (int k : ofSize) {
        if (how.blocks() > 1) {
          draws += light(k) ? 1 : Effort.versions(how);
        } else if (!light(k)) {
          double own =
              ownReference + Math.min(ownDraws, bets[k] > 1 ? ownDraws : 6 * enoughExceedances);
          List<Margin> margins = sample.select(subsets.get(k)).margins();
          draws += CellDraws.suits(margins) ? own * CellDraws.seconds(margins) / each : own;
        }
      }
      boolean table = Arrays.stream(ofSize).anyMatch(k -> light(k) || ownDraws < openDraws);
      seconds +=
          each * (draws + (!table ? 0 : how.blocks() > 1 ? Effort.versions(how) : openDraws));
    }
    return seconds;
  }

  /** The p-values of the first {@code count} sub-vectors. */
  public PValue[] pValues(int count, Job job) {
    PValue[] p = new PValue[count];
    Arrays.fill(p, new PValue(1 / (permutations + 1.0), true));
    int[] own = where(k -> k < count && drawsItsOwn(k));
    job.part(0, 2)
        .forEachSplittable(
            own.length,
            how.blocks() == 1,
            (index, part) -> p[own[index]] = sequential(own[index], part));
    int[] shared =
        where(
            k ->
                k < count
                    && !settled(k)
                    && (!drawsItsOwn(k) || (ownDraws < openDraws && p[k].atFloor())));
    int[] sizes = sizes(shared);
    for (int s = 0; s < sizes.length; s++) {
      lookUp(ofSize(shared, sizes[s]), p, job.part(1, 2).part(s, sizes.length));
    }
    return p;
  }

  private void lookUp(int[] ofSize, PValue[] p, Job job) {
    int draws = padded(openDraws);
    int size = subsets.get(ofSize[0]).length;
    NullTable table = new NullTable(sample.n(), size, draws, how.seed(), job);
    Job serial = job.serial();
    job.quiet()
        .forEach(
            ofSize.length,
            (worker, index) -> {
              int k = ofSize[index];
              Sample untied = Ties.broken(sample.select(subsets.get(k)), how.seed(), serial);
              PValue found =
                  counted(table.exceedances(worker, untied.canonical(serial)), openDraws);
              p[k] = light(k) || found.value() < p[k].value() ? found : p[k];
            });
  }

  private PValue sequential(int k, Job job) {
    Sample tied = sample.select(subsets.get(k));
    // Blocks without ties share their shuffled copies through the cache.
    Sample columns = light(k) ? Ties.broken(tied, how.seed(), job) : tied;
    Comparison comparison = new Comparison(columns, new OmnibusFeatures(), how, job);
    NullDraws draws =
        how.blocks() == 1 && CellDraws.suits(columns.margins())
            ? new CellDraws(columns.margins(), how.seed())
            : comparison.draws();
    ReferenceScore score =
        new ReferenceScore(draws, ownReference, columns.margins(), how.blocks(), job);
    double bound = score.lowerBound(comparison.observed());
    PerWorker<NullDraws.Drawer> drawers = new PerWorker<>(job, draws::drawer);
    PerWorker<double[]> rows = new PerWorker<>(job, () -> new double[draws.length()]);
    int most = padded(ownDraws);
    int exceedances = 0;
    for (int done = 0; done < most; ) {
      int first = done;
      int wave = job.threads() == 1 ? 1 : Math.max(WAVE, done / 4);
      boolean[] beaten = new boolean[Math.min(most - done, wave)];
      job.forEach(
          beaten.length,
          (worker, index) -> {
            drawers.get(worker).draw((long) first + index, rows.get(worker));
            beaten[index] = score.reaches(rows.get(worker), bound);
          });
      for (boolean exceeds : beaten) {
        done++;
        if (exceeds && ++exceedances == enoughExceedances) {
          return aboveFloor((double) exceedances / done);
        }
      }
    }
    return counted(exceedances, ownDraws);
  }

  /** A few more draws, so that the floor stays at 1/(draws + 1) with the settling chance added. */
  private int padded(int draws) {
    return (int) Math.ceil(1 / (1 / (draws + 1.0) - settlingChance)) - 1;
  }

  private PValue counted(int exceedances, int draws) {
    return exceedances == 0
        ? new PValue(1 / (draws + 1.0), true)
        : aboveFloor((exceedances + 1.0) / (padded(draws) + 1));
  }

  private PValue aboveFloor(double p) {
    return new PValue(Math.min(1, p + settlingChance), false);
  }

  private boolean settled(int k) {
    return bets[k] * settlingChance >= 1;
  }

  private boolean light(int k) {
    return Arrays.stream(subsets.get(k)).allMatch(column -> light[column]);
  }

  private boolean drawsItsOwn(int k) {
    return !settled(k) && (how.blocks() > 1 || !light(k));
  }

  private int[] where(IntPredicate condition) {
    return IntStream.range(0, subsets.size()).filter(condition).toArray();
  }

  private int[] sizes(int[] some) {
    return Arrays.stream(some).map(k -> subsets.get(k).length).distinct().toArray();
  }

  private int[] ofSize(int[] some, int size) {
    return Arrays.stream(some).filter(k -> subsets.get(k).length == size).toArray();
  }
}
