package org.jointdep.internal.scores.pairwise;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.StratumCounts;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.design.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a frame whose rows are exchangeable inside strata. A pair with gaps ranks and scores
 * both columns afresh on its own rows. Many ordered columns without gaps go through the {@link
 * ProductKernel}, tile by tile, and all other pairs go one at a time. Both ways give the same
 * digits.
 */
public final class ExchangeablePairs implements PairSource {
  /** Two columns with no more steps are cheaper as a contingency table. */
  private static final int COARSE = 12;

  /**
   * The scores of this many patterns of ties are kept, since columns and pairs often share them.
   */
  private static final int MOST_KEPT = 2000;

  /** A column on some rows: its steps, its scores, and each row's step. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Scored(Binning steps, StratumScores scores, int[] step) {}

  private record Ties(DoubleBuffer counts, boolean ordered) {}

  private final Frame frame;
  private final int[] starts;
  private final Scored[] whole;
  private final Map<Ties, StratumScores> kept;
  private final ThreadLocal<double[]> room;

  public ExchangeablePairs(Frame frame, Job job) {
    this.frame = frame;
    starts = frame.strata().starts();
    whole = new Scored[frame.columns().size()];
    kept = new ConcurrentHashMap<>();
    room = frame.countingRoom();
    double strata =
        300.0 * frame.strata().levels() + (frame.strata().levels() > 1 ? 12.0 * frame.rows() : 0);
    Memory.require(
        whole.length * (4.0 * frame.rows() + strata + 20_000),
        "Scoring these columns",
        "Use fewer rows or columns");
    job.quiet()
        .forEach(
            whole.length,
            (worker, j) ->
                whole[j] = score(frame.columns().get(j), starts, frame.design().count()));
  }

  private ExchangeablePairs(ExchangeablePairs source, Frame shuffled) {
    frame = shuffled;
    starts = source.starts;
    kept = source.kept;
    room = source.room;
    whole = new Scored[source.whole.length];
    Arrays.setAll(
        whole,
        j ->
            new Scored(
                source.whole[j].steps,
                source.whole[j].scores,
                source.whole[j].steps.steps(shuffled.columns().get(j).level())));
  }

  /**
   * The pairs of a copy whose rows were shuffled inside strata, which leaves each column's scores.
   */
  public ExchangeablePairs shuffled(List<Variable> columns) {
    return new ExchangeablePairs(this, frame.with(columns, frame.group()));
  }

  /** A column on its own rows. */
  public Scored column(int j) {
    return whole[j];
  }

  private Scored score(Variable column, int[] rowStarts, double @Nullable [] count) {
    Binning steps = Binning.of(column.counts(count), column.ordered(), frame.mostCategories());
    return score(steps, steps.steps(column.level()), rowStarts, count);
  }

  /** A column on the rows that it shares with another. */
  private Scored score(int column, int other, SharedRows shared) {
    int[] rows = shared.rows();
    if (rows == null) {
      return whole[column];
    }
    Variable own = frame.columns().get(column);
    Binning steps =
        Binning.of(
            own.countsBeside(frame.columns().get(other), frame.design().count(), room.get()),
            own.ordered(),
            frame.mostCategories());
    int[] map = steps.map();
    int[] level = own.level();
    int[] step = new int[rows.length];
    for (int k = 0; k < step.length; k++) {
      step[k] = map[level[rows[k]]];
    }
    return score(steps, step, shared.starts(), shared.design().count());
  }

  private Scored score(Binning steps, int[] step, int[] rowStarts, double @Nullable [] count) {
    if (rowStarts.length > 2) {
      return new Scored(
          steps,
          new StratumScores(
              ScoredColumn.of(steps), StratumCounts.ofRows(step, steps.steps(), rowStarts, count)),
          step);
    }
    if (kept.size() > Math.min(MOST_KEPT, Runtime.getRuntime().maxMemory() >> 19)) {
      kept.clear();
    }
    StratumScores scores =
        kept.computeIfAbsent(
            new Ties(DoubleBuffer.wrap(steps.counts()), steps.ordered()),
            ties -> new StratumScores(ScoredColumn.of(steps), StratumCounts.whole(steps.counts())));
    return new Scored(steps, scores, step);
  }

  @Override
  public int cost() {
    return frame.rows();
  }

  @Override
  public PairTest pair(int one, int other) {
    SharedRows rows = SharedRows.of(frame, starts, one, other);
    double[] count = rows.design().count();
    Scored a = score(one, other, rows);
    Scored b = score(other, one, rows);
    return PairTest.swapped(a.steps, b.steps)
        ? test(other, one, b, a, sums(b, a, rows.starts(), count))
        : test(one, other, a, b, sums(a, b, rows.starts(), count));
  }

  /** The sums of two columns without gaps. */
  public PairSums sums(int left, int right) {
    return sums(whole[left], whole[right], starts, frame.design().count());
  }

  private static PairSums sums(Scored a, Scored b, int[] rowStarts, double @Nullable [] count) {
    PairSums sums = new PairSums(a.scores, b.scores);
    sums.add(a.scores, a.step, b.scores, b.step, rowStarts, count);
    return sums;
  }

  private static PairTest test(int i, int j, Scored a, Scored b, PairSums sums) {
    return ShuffleCoefficients.test(i, j, a.steps, b.steps, a.scores, b.scores, sums);
  }

  @Override
  public <T> T scan(int[] group, Reader<T> reader, Job job) {
    return new ScoreTiles().scan(this, group, reader, job);
  }

  /** The ordered columns without gaps, strata or counts. */
  private final class ScoreTiles extends TiledPairs {
    /** Untied columns share their scores, and so their law. */
    private volatile @Nullable ShuffleCoefficients last;

    @Override
    boolean serves(int column) {
      return starts.length == 2
          && frame.design().count() == null
          && whole[column].steps.ordered()
          && !frame.columns().get(column).hasGaps();
    }

    @Override
    boolean coarse(int column) {
      return whole[column].steps.steps() <= COARSE;
    }

    @Override
    int rows() {
      return frame.rows();
    }

    /** Each part has megabytes of sums to clear and read, which a few rows would not repay. */
    @Override
    int parts(Job job) {
      return Math.max(1, Math.min(Math.min(job.threads(), 8), rows() / 200));
    }

    @Override
    public int size() {
      return StratumScores.FEATURES;
    }

    @Override
    public List<ProductKernel.FeatureBlock> blocks() {
      return PairSums.BLOCKS;
    }

    @Override
    public void read(int column, int start, int count, ProductKernel.FeatureSink sink) {
      double[] features = whole[column].scores.features();
      int[] step = whole[column].step;
      for (int row = 0; row < count; row++) {
        sink.put(row, features, step[start + row] * StratumScores.FEATURES);
      }
    }

    @Override
    PairTest test(int one, int other, double[] products) {
      Scored a = whole[one];
      Scored b = whole[other];
      PairSums sums = new PairSums(products);
      ShuffleCoefficients known = last;
      if (known != null && known.left().equals(a.scores) && known.right().equals(b.scores)) {
        return PairTest.of(
            one,
            other,
            rows(),
            a.steps,
            b.steps,
            new ShuffleCoefficients(a.scores, b.scores, known.law(), sums));
      }
      PairTest test = ExchangeablePairs.test(one, other, a, b, sums);
      last = (ShuffleCoefficients) test.coefficients();
      return test;
    }
  }
}
