package org.jointdep.internal.scores.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.pairwise.ExchangeablePairs;
import org.jointdep.internal.scores.pairwise.PairSource;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jointdep.internal.scores.pairwise.ShuffleLaw;
import org.jspecify.annotations.Nullable;

/**
 * The test of whether anything is related. It adds up the views of the same pairs that the map
 * reads, and of products of three or more columns, into one statistic.
 */
public final class GlobalTest {
  /** The default shuffles run while the table's {@link #size} is at most this. */
  public static final int MOST_SHUFFLED = 60_000;

  /** A shuffle that ties with the data must not lose to it by rounding. */
  private static final double TIE = 1e-9;

  /** The laws of this many pairs are kept between shuffles. */
  private static final int MOST_KEPT = 5_000;

  private final Frame frame;
  private final PairSource pairs;
  private final @Nullable ScoreTables tables;
  private final WithinGroupInflation inflation;

  /** Prepares the test of a frame in canonical order. */
  public GlobalTest(Frame frame, Job job) {
    this.frame = frame;
    pairs = PairSource.of(frame, false, job);
    inflation =
        WithinGroupInflation.of(
            frame,
            j -> pairs instanceof ExchangeablePairs own ? own.column(j).scores().lean() : 0,
            job.quiet());
    if (pairs instanceof ExchangeablePairs scored) {
      double[] count = frame.design().count();
      tables =
          new ScoreTables(
              IntStream.range(0, frame.columns().size())
                  .mapToObj(j -> scored.column(j).scores())
                  .toList(),
              frame.group(),
              count == null ? frame.rows() : Dots.sum(count));
    } else {
      tables = null;
    }
  }

  public PairSource pairs() {
    return pairs;
  }

  /** Whether the rows can be shuffled: they are exchangeable, and each is written out. */
  public static boolean shuffles(Frame frame) {
    return frame.exchangeable() && frame.design().count() == null;
  }

  /**
   * The size by which shuffles or the formula are chosen: the rows plus 100, times the number of
   * pairs. It depends on the table's shape alone, and is part of the method, not an estimate of
   * time. A pair counts twice with strata. With gaps it has 2,000 more rows, and with two unordered
   * columns one more for each cell. With up to eight columns, a triple counts as half a pair.
   */
  public static double size(Frame frame) {
    List<Variable> columns = frame.columns();
    double each = frame.rows() + 100.0;
    double d = columns.size();
    double size = d <= Term.PARITY_COLUMNS ? each * d * (d - 1) * (d - 2) / 12 : 0;
    for (int i = 0; i < d && size <= MOST_SHUFFLED; i++) {
      for (int j = 0; j < i; j++) {
        Variable a = columns.get(i);
        Variable b = columns.get(j);
        double rows =
            each
                + (a.hasGaps() || b.hasGaps() ? 2000 : 0)
                + (a.ordered() || b.ordered() ? 0 : (double) a.levels() * b.levels());
        size +=
            frame.group()[i] == frame.group()[j] ? 0 : rows * Math.min(2, frame.strata().levels());
      }
    }
    return size;
  }

  /** The test by the formula. Each pair also goes to {@code each}, from any thread. */
  public Outcome read(Consumer<PairTest> each, Job job) {
    TermLaw terms =
        pairs instanceof ExchangeablePairs scored ? terms(scored, job.quiet()) : TermLaw.NONE;
    return read(pairs, frame.group(), terms, inflation, each, job);
  }

  /** The same from pairs and terms that were summed anywhere. */
  public static Outcome read(
      PairSource pairs,
      int[] group,
      TermLaw terms,
      WithinGroupInflation inflation,
      Consumer<PairTest> each,
      Job job) {
    PairSource.Reader<Evidence> reader =
        new PairSource.Reader<>() {
          @Override
          public Evidence start() {
            return new Evidence(true);
          }

          @Override
          public void add(Evidence part, PairTest pair) {
            each.accept(pair);
            if (pair.tested()) {
              part.addPair(pair.views());
              part.offer(pair);
            }
          }

          @Override
          public void merge(Evidence whole, Evidence part) {
            whole.merge(part);
          }
        };
    Evidence evidence = pairs.scan(group, reader, job);
    terms.judge(evidence);
    return evidence.outcome(inflation);
  }

  private TermLaw terms(ExchangeablePairs scored, Job job) {
    return TermLaw.of(
        Objects.requireNonNull(tables),
        steps(scored),
        frame.strata().starts(),
        frame.design().count(),
        job);
  }

  private int[][] steps(ExchangeablePairs scored) {
    return IntStream.range(0, frame.columns().size())
        .mapToObj(j -> scored.column(j).step())
        .toArray(int[][]::new);
  }

  /** The outcome with its p-value from that many shuffled copies. */
  public Outcome shuffle(Outcome outcome, int shuffles, long seed, Job job) {
    double least = outcome.statistic() - TIE * Math.max(1, outcome.statistic());
    double[] copies = new double[shuffles];
    shuffled(
        shuffles,
        negligible(least),
        seed,
        job,
        (evidence, index) -> copies[index] = evidence.statistic(inflation));
    return outcome.shuffled(shuffles, (int) Arrays.stream(copies).filter(h -> h >= least).count());
  }

  /** The formula's outcomes for shuffled copies, for studies of the test itself. */
  public List<Outcome> shuffled(int shuffles, long seed, Job job) {
    Outcome[] copies = new Outcome[shuffles];
    shuffled(
        shuffles, 0, seed, job, (evidence, index) -> copies[index] = evidence.formula(inflation));
    return List.of(copies);
  }

  /**
   * The sum of squares below which a member's tail need not be worked out, because its 1/p is under
   * exp(−40) of an H with this logarithm. No tail at x is below exp(−1.5 x − 1.2), even where it is
   * shortened most.
   */
  static double negligible(double statistic) {
    return (statistic - 41.2) / 1.5;
  }

  private void shuffled(
      int shuffles, double negligible, long seed, Job job, ObjIntConsumer<Evidence> each) {
    ExchangeablePairs scored = (ExchangeablePairs) pairs;
    ScoreTables scores = Objects.requireNonNull(tables);
    int[] starts = frame.strata().starts();
    NullScheme scheme = new NullScheme(frame.columns(), frame.group(), starts);
    List<KeptPair> kept = keptLaws(scored, job);
    TermLaw law =
        scores.terms.stream().anyMatch(term -> term.gaps) ? null : terms(scored, job.quiet());
    long start =
        Seeds.forData(seed, frame.columns().stream().map(Variable::level).toArray(int[][]::new));
    PerWorker<TermKernel> kernels = new PerWorker<>(job, () -> new TermKernel(scores));
    job.forEach(
        shuffles,
        (worker, index) -> {
          ExchangeablePairs copy =
              scored.shuffled(scheme.shuffle(Seeds.SCORE_SHUFFLE.stream(start, index)));
          Evidence evidence = new Evidence(false);
          if (law == null) {
            terms(copy, job.serial()).judge(evidence);
          } else {
            law.judge(kernels.get(worker).totals(steps(copy), starts), negligible, evidence);
          }
          PairViews views = new PairViews();
          views.negligible = negligible;
          for (KeptPair pair : kept) {
            job.checkpoint();
            if (pair.law != null) {
              views.clear();
              pair.law.judge(copy.sums(pair.left, pair.right), views);
              evidence.addPair(views);
            } else {
              Stream.of(copy.pair(pair.left, pair.right))
                  .filter(PairTest::tested)
                  .forEach(test -> evidence.addPair(test.views()));
            }
          }
          each.accept(evidence, index);
        });
  }

  /** A pair, with its law if shuffling cannot change that, as without gaps it cannot. */
  private record KeptPair(int left, int right, @Nullable ShuffleLaw law) {}

  private List<KeptPair> keptLaws(ExchangeablePairs scored, Job job) {
    List<KeptPair> kept = new ArrayList<>();
    for (int i = 0; i < frame.columns().size(); i++) {
      job.checkpoint();
      for (int j = i + 1; j < frame.columns().size(); j++) {
        if (frame.group()[i] != frame.group()[j]) {
          int left = PairTest.swapped(scored.column(i).steps(), scored.column(j).steps()) ? j : i;
          boolean fixed =
              !frame.columns().get(i).hasGaps()
                  && !frame.columns().get(j).hasGaps()
                  && kept.size() < MOST_KEPT;
          kept.add(
              new KeptPair(
                  left,
                  i + j - left,
                  fixed
                      ? ShuffleLaw.of(
                          scored.column(left).scores(), scored.column(i + j - left).scores())
                      : null));
        }
      }
    }
    return kept;
  }
}
