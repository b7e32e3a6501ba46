package org.jointdep.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;
import org.jspecify.annotations.Nullable;

/** The score test of a table in memory, by shuffles or by the formula. */
public final class ScoreTest {
  /** A shuffle that ties with the data must not lose to it by rounding. */
  private static final double TIE = 1e-9;

  /** The laws that are kept between shuffles may hold about this many numbers. */
  private static final double MOST_KEPT = 5e6;

  private final Layout layout;
  private final int[][] levels;
  private final int[] starts;
  private final Statistic statistic;

  /**
   * Scores the columns.
   *
   * @param group each column's group, from 0; without groups, its own number
   * @param strata each row's stratum, with no gaps and no empty level
   */
  public ScoreTest(List<Variable> columns, int[] group, @Nullable Variable strata, Job job) {
    int d = columns.size();
    int n = columns.get(0).rows();
    Variable split = strata == null ? new Variable(new int[n], 1, false) : strata;
    Job preparing = (long) n * d < 5_000 ? job.serial() : job.quiet();
    Variable[] coded = new Variable[d + 1];
    preparing.forEach(d, (worker, j) -> coded[j] = coded(columns.get(j), split.levels()));
    coded[d] = split;
    List<Variable> sorted = CanonicalOrder.of(Arrays.asList(coded), preparing);
    Basis[] bases = Basis.of(sorted.subList(0, d), preparing);
    this.levels = sorted.stream().limit(d).map(Variable::level).toArray(int[][]::new);
    this.starts = CanonicalOrder.starts(sorted.get(d));
    this.layout = new Layout(bases, group, n, split.levels());
    this.statistic = new Statistic(layout);
    for (int j = 0; layout.strata > 1 && j < layout.means.length; j++) {
      for (int s = 0; s < layout.means[j].length; s++) {
        layout.means[j][s] = bases[j].meanFirst(levels[j], starts[s], starts[s + 1]);
      }
    }
  }

  /** The column in quantile bins, or with its rare levels pooled. */
  static Variable coded(Variable column, int strata) {
    if (column.ordered()) {
      return column.binned(Layout.BINS);
    }
    Categories pooled = Categories.of(column.counts(), Layout.mostCategories(strata));
    return column.recoded(pooled.map(), pooled.size());
  }

  public Work work() {
    return Work.of(layout);
  }

  /** The test with that many shuffled copies, or by the formula alone with none. */
  public Outcome run(int shuffles, long seed, Job job) {
    Supplier<RowSums> sums = () -> new RowSums(layout, levels, starts);
    Job reading = work().once() < 2e6 ? job.serial() : job.stage("Scoring");
    Links links = Links.of(layout, levels, sums, reading.part(0, 2));
    Outcome outcome = statistic.read(sums, reading.part(1, 2)).outcome(links);
    if (shuffles == 0) {
      return outcome;
    }
    double least = outcome.statistic() - TIE * Math.max(1, outcome.statistic());
    double[] copies = shuffled(shuffles, links, negligible(least), seed, job.stage("Shuffling"));
    return outcome.shuffled(shuffles, (int) Arrays.stream(copies).filter(h -> h >= least).count());
  }

  /**
   * The sum of squares below which a member's tail need not be worked out, because its 1/p is under
   * exp(−40) of an H with this logarithm. No tail at x is below exp(−1.5 x − 1.2), even where it is
   * shortened most.
   */
  static double negligible(double statistic) {
    return (statistic - 41.2) / 1.5;
  }

  /** The statistics of shuffled copies, for studies of the test itself. */
  public double[] shuffled(int shuffles, long seed, Job job) {
    Links links = Links.of(layout, levels, () -> new RowSums(layout, levels, starts), job);
    return shuffled(shuffles, links, 0, seed, job);
  }

  private double[] shuffled(int shuffles, Links links, double negligible, long seed, Job job) {
    NullScheme scheme = new NullScheme(levels, layout.group, starts);
    int[][] partners = new int[layout.columns()][];
    Arrays.setAll(partners, layout::partners);
    List<@Nullable Pair> kept = keptLaws(partners, job);
    TermLaw law =
        layout.terms.stream().anyMatch(term -> term.gaps)
            ? null
            : statistic.terms(new RowSums(layout, levels, starts), new TermSums(layout), job);
    long start = Seeds.forData(seed, levels);
    PerWorker<Copy> copies = new PerWorker<>(job, () -> new Copy(scheme.copy(), negligible));
    double[] statistics = new double[shuffles];
    job.forEach(
        shuffles,
        (worker, index) -> {
          Copy copy = copies.get(worker);
          scheme.shuffle(Seeds.SCORE_SHUFFLE.stream(start, index), copy.levels, copy.sums::forget);
          statistics[index] = copy.read(partners, kept, law, job).statistic(links);
        });
    return statistics;
  }

  /**
   * The first pairs in order, each with its law if it has no gaps: shuffling cannot change that.
   */
  private List<@Nullable Pair> keptLaws(int[][] partners, Job job) {
    List<@Nullable Pair> kept = new ArrayList<>();
    RowSums sums = new RowSums(layout, levels, starts);
    double size = 0;
    for (int i = 0; i < partners.length; i++) {
      for (int j : partners[i]) {
        job.checkpoint();
        size += 1200 + 3.0 * layout.strata + 2.0 * layout.bases[i].width * layout.bases[j].width;
        if (size > MOST_KEPT) {
          return kept;
        }
        kept.add(layout.hasGaps(i) || layout.hasGaps(j) ? null : new Pair(layout, i, j, sums));
      }
    }
    return kept;
  }

  /** One thread's shuffled table. */
  private final class Copy {
    private final int[][] levels;
    private final RowSums sums;
    private final TermSums terms = new TermSums(layout);
    private final PairViews views = new PairViews();
    private final double[] firsts = new double[layout.strata];

    Copy(int[][] levels, double negligible) {
      views.negligible = negligible;
      this.levels = levels;
      this.sums = new RowSums(layout, levels, starts);
    }

    Evidence read(int[][] partners, List<@Nullable Pair> kept, @Nullable TermLaw law, Job job) {
      Evidence evidence = new Evidence(false);

      if (law == null) {
        statistic.terms(sums, terms, job.serial()).judge(evidence);
      } else if (!layout.terms.isEmpty()) {
        law.judge(sums.totals(terms), views.negligible, evidence);
      }
      for (int i = 0, at = 0; i < partners.length; i++) {
        job.checkpoint();
        for (int j : partners[i]) {
          Pair pair = at < kept.size() ? kept.get(at++) : null;
          if (pair == null) {
            pair = new Pair(layout, i, j, sums);
            statistic.add(pair, pair.cross, pair.firsts, views, evidence);
          } else {
            statistic.add(pair, sums.cross(pair.left, pair.right, firsts), firsts, views, evidence);
          }
        }
      }
      return evidence;
    }
  }
}
