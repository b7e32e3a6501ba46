package org.jointdep.internal.scores.conditioning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A column's rows by stratum and step. Only the cells that have rows are listed, since strata may
 * be as small as matched pairs.
 *
 * @param starts where each stratum's cells start, and last their number
 */
@SuppressWarnings("ArrayRecordComponent")
public record StratumCounts(int[] starts, int[] step, double[] count) implements Serializable {
  /** From rows that are sorted by stratum, given where each stratum starts. */
  public static StratumCounts ofRows(
      int[] rowStep, int steps, int[] rowStarts, double @Nullable [] mass) {
    int strata = rowStarts.length - 1;
    int room = (int) Math.min(rowStep.length, (long) strata * steps);
    StratumCounts cells = new StratumCounts(new int[strata + 1], new int[room], new double[room]);
    int[] cell = new int[steps];
    Arrays.fill(cell, -1);
    for (int s = 0, next = 0; s < strata; s++) {
      for (int row = rowStarts[s]; row < rowStarts[s + 1]; row++) {
        int at = rowStep[row];
        if (at != Variable.GAP) {
          if (cell[at] < cells.starts[s]) {
            cells.step[next] = at;
            cell[at] = next++;
          }
          cells.count[cell[at]] += mass == null ? 1 : mass[row];
        }
      }
      cells.starts[s + 1] = next;
    }
    return cells;
  }

  /** From the rows by stratum and level. */
  public static StratumCounts ofLevels(double[][] counts, Binning steps) {
    int levels = counts[0].length;
    double[] mass = Arrays.stream(counts).flatMapToDouble(Arrays::stream).toArray();
    int[] step = new int[mass.length];
    Arrays.setAll(step, at -> mass[at] > 0 ? steps.map()[at % levels] : Variable.GAP);
    return ofRows(
        step,
        steps.steps(),
        IntStream.rangeClosed(0, counts.length).map(s -> s * levels).toArray(),
        mass);
  }

  /** A single stratum. */
  public static StratumCounts whole(double[] counts) {
    return new StratumCounts(
        new int[] {0, counts.length}, IntStream.range(0, counts.length).toArray(), counts);
  }

  int strata() {
    return starts.length - 1;
  }
}
