package org.jointdep.internal.scores.pairwise;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  /** Below this many columns the kernel's loops are too short to gain from vectors. */
  private static final int KERNEL_COLUMNS = 16;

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

  public ExchangeablePairs(Frame frame, Job job) {
    this.frame = frame;
    starts = frame.strata().starts();
    whole = new Scored[frame.columns().size()];
    kept = new ConcurrentHashMap<>();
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
    int[] step = steps.steps(column.level());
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
    Scored a = rows.rows() == null ? whole[one] : score(rows.left(), rows.starts(), count);
    Scored b = rows.rows() == null ? whole[other] : score(rows.right(), rows.starts(), count);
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
    return ExchangeableCoefficients.test(i, j, a.steps, b.steps, a.scores, b.scores, sums);
  }

  @Override
  public <T> T scan(int[] group, Reader<T> reader, Job job) {
    boolean apart = Arrays.stream(group).distinct().count() == group.length;
    List<int[]> tiles =
        starts.length > 2 || frame.design().count() != null ? List.of() : tiles(group, apart);
    int[] tile = new int[group.length];
    Arrays.fill(tile, -1);
    List<int[][]> blocks = new ArrayList<>();
    for (int t = 0; t < tiles.size(); t++) {
      for (int column : tiles.get(t)) {
        tile[column] = t;
      }
      for (int[] other : tiles.subList(0, t + 1)) {
        int first = tiles.get(t)[0];
        if ((apart || group[first] != group[other[0]]) && !(coarse(first) && coarse(other[0]))) {
          blocks.add(new int[][] {tiles.get(t), other});
        }
      }
    }
    T all = reader.start();
    for (int k = 0; k < blocks.size(); k++) {
      multiply(blocks.get(k)[0], blocks.get(k)[1], reader, job.part(k, blocks.size() + 1))
          .forEach(part -> reader.merge(all, part));
    }
    return scan(
        group.length,
        (i, j) -> group[i] != group[j] && (tile[i] < 0 || tile[j] < 0 || (coarse(i) && coarse(j))),
        reader,
        all,
        job.part(blocks.size(), blocks.size() + 1));
  }

  /**
   * Tiles of equal size, each of coarse columns or of fine ones, and of one group if there are any.
   */
  private List<int[]> tiles(int[] group, boolean apart) {
    Map<Integer, List<Integer>> kinds =
        IntStream.range(0, group.length)
            .filter(j -> whole[j].steps.ordered() && !frame.columns().get(j).hasGaps())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> (apart ? 0 : 2 * group[j]) + (coarse(j) ? 1 : 0),
                    TreeMap::new,
                    Collectors.toList()));
    List<int[]> tiles = new ArrayList<>();
    for (List<Integer> kind : kinds.values()) {
      int count = kind.size() < KERNEL_COLUMNS ? 0 : 1 + (kind.size() - 1) / ProductKernel.TILE;
      for (int k = 0; k < count; k++) {
        tiles.add(
            kind.subList(kind.size() * k / count, kind.size() * (k + 1) / count).stream()
                .mapToInt(j -> j)
                .toArray());
      }
    }
    return tiles;
  }

  private boolean coarse(int column) {
    return whole[column].steps.steps() <= COARSE;
  }

  @SuppressWarnings("ReferenceEquality") // A tile meets itself.
  private <T> List<T> multiply(int[] left, int[] right, Reader<T> reader, Job job) {
    boolean same = left == right;
    List<Scored> leftColumns = Arrays.stream(left).mapToObj(this::column).toList();
    List<Scored> rightColumns =
        same ? leftColumns : Arrays.stream(right).mapToObj(this::column).toList();
    int rows = frame.rows();
    // Each part has megabytes of sums to clear and read, which a few rows would not repay.
    int parts = Math.max(1, Math.min(Math.min(job.threads(), 8), rows / 200));
    ProductKernel[] kernels = new ProductKernel[parts];
    job.part(0, 2)
        .forEach(
            parts,
            (worker, part) -> {
              kernels[part] = new ProductKernel(leftColumns, rightColumns);
              int end = (int) (rows * (part + 1L) / parts);
              for (int from = (int) ((long) rows * part / parts); from < end; from += 960) {
                job.checkpoint();
                kernels[part].add(from, Math.min(end, from + 960));
              }
            });
    List<T> read = Stream.generate(reader::start).limit(left.length).toList();
    job.part(1, 2)
        .forEach(
            left.length,
            (worker, i) -> {
              for (int j = 0; j < (same ? i : right.length); j++) {
                int one = Math.min(left[i], right[j]);
                int other = Math.max(left[i], right[j]);
                PairSums sums = new PairSums(whole[one].scores, whole[other].scores);
                for (ProductKernel kernel : kernels) {
                  kernel.addTo(sums, i, j, one == left[i]);
                }
                reader.add(read.get(i), test(one, other, whole[one], whole[other], sums));
              }
            });
    return read;
  }
}
