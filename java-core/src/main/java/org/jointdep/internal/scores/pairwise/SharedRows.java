package org.jointdep.internal.scores.pairwise;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a frame that have both of two columns, sorted by stratum.
 *
 * @param starts where each stratum's rows start, and last their number
 * @param rows their numbers in the frame, or null if they are all of its rows
 */
@SuppressWarnings("ArrayRecordComponent")
public record SharedRows(int[] starts, SamplingDesign design, int @Nullable [] rows) {
  /** The weights stay on the frame's scale. */
  public static SharedRows of(Frame frame, int[] starts, int i, int j) {
    Variable a = frame.columns().get(i);
    Variable b = frame.columns().get(j);
    if (!a.hasGaps() && !b.hasGaps()) {
      return new SharedRows(starts, frame.design(), null);
    }
    int[] rows = Variable.complete(List.of(a, b));
    int[] kept = new int[starts.length];
    for (int s = 1; s < kept.length; s++) {
      int at = Arrays.binarySearch(rows, starts[s]);
      kept[s] = at < 0 ? -at - 1 : at;
    }
    return new SharedRows(kept, frame.design().onRows(rows), rows);
  }

  /** A column of the frame on these rows. */
  public Variable of(Variable column) {
    return rows == null ? column : column.select(rows);
  }
}
