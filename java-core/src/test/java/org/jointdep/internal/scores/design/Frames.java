package org.jointdep.internal.scores.design;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.pairwise.PairSource;
import org.jointdep.internal.scores.pairwise.PairTest;

/** Small frames for the engine's tests. */
public final class Frames {
  private Frames() {}

  public static Variable column(int[] level, boolean ordered) {
    return new Variable(level, Arrays.stream(level).max().orElseThrow() + 1, ordered);
  }

  /** Each column in its own group, with one stratum. */
  public static Frame of(Variable... columns) {
    int n = columns[0].rows();
    return new Frame(
        List.of(columns),
        IntStream.range(0, columns.length).toArray(),
        Variable.constant(n),
        List.of(),
        SamplingDesign.SIMPLE,
        IntStream.range(0, n).toArray());
  }

  public static ScoredColumn scored(Variable column) {
    return ScoredColumn.of(Binning.of(column.counts(null), column.ordered(), 100));
  }

  /** The first two columns' pair. */
  public static PairTest pair(Frame frame) {
    return PairSource.of(frame, false, Job.on(1)).pair(0, 1);
  }

  /** Random levels, of which the first two rows make sure that they vary. */
  public static int[] levels(int n, int levels, boolean gaps, Random random) {
    return IntStream.range(0, n)
        .map(row -> row < 2 ? row : gaps && random.nextInt(5) == 0 ? -1 : random.nextInt(levels))
        .toArray();
  }
}
