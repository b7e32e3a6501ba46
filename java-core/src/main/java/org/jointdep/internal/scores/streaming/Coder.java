package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.InputException;
import org.jointdep.internal.scores.column.Variable;

/** Turns one column's labels or numbers into levels. */
final class Coder implements Serializable {
  private static final long serialVersionUID = 1;

  /** Every so many of the sketch's distinct values is an edge too, for a column of mostly ties. */
  private static final int DISTINCT_STRIDE = 16;

  final int levels;
  private final HashMap<String, Integer> byLabel;
  private final double[] edges;
  private final int[] byEdge;

  /** A number takes the level of the highest edge that is not above it, or else of the first. */
  Coder(Map<String, Integer> byLabel, double[] edges, int[] byEdge, int levels) {
    this.byLabel = new HashMap<>(byLabel);
    this.edges = edges;
    this.byEdge = byEdge;
    this.levels = levels;
  }

  /**
   * Cuts at the quantiles of a sorted sample, more finely in the tails, where scores are steep. A
   * value that ties at an edge has a bin to itself, and so has each code for a gap.
   */
  static Coder ofBins(double[] drawn, double[] distinct, double[] gaps) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(Double.NEGATIVE_INFINITY);
    for (int k = 1; k < Tally.BINS; k++) {
      int at = (int) (drawn.length * (1 - FastMath.cos(Math.PI * k / Tally.BINS)) / 2);
      cuts.add(drawn[at]);
      if (drawn[at] == drawn[at > 0 ? at - 1 : 1]) {
        cuts.add(Math.nextUp(drawn[at]));
      }
    }
    for (int k = 0; k < distinct.length; k += DISTINCT_STRIDE) {
      cuts.add(distinct[k]);
    }
    Arrays.stream(gaps).forEach(code -> cuts.add(code).add(Math.nextUp(code)));
    double[] edges = cuts.build().map(edge -> edge + 0.0).sorted().distinct().toArray();
    int[] levels = new int[edges.length];
    Arrays.setAll(levels, k -> k);
    Arrays.stream(gaps).forEach(code -> levels[Arrays.binarySearch(edges, code)] = Variable.GAP);
    return new Coder(Map.of(), edges, levels, levels.length);
  }

  static InputException changed() {
    return new InputException(
        "The table's rows changed between two passes. Save it first, and read the saved table.");
  }

  int[] code(double[] values, List<String> labels, int rows) {
    int[] level = new int[rows];
    if (edges.length == 0) {
      int[] known = labels.stream().mapToInt(label -> byLabel.getOrDefault(label, -2)).toArray();
      for (int row = 0; row < rows; row++) {
        level[row] = Double.isNaN(values[row]) ? Variable.GAP : known[(int) values[row]];
        if (level[row] < Variable.GAP) {
          throw changed();
        }
      }
      return level;
    }
    // All rows take each step of the search together, so that no load waits for the one before.
    for (int left = edges.length; left > 1; left -= left / 2) {
      int half = left / 2;
      for (int row = 0; row < rows; row++) {
        level[row] += edges[level[row] + half] <= values[row] ? half : 0;
      }
    }
    for (int row = 0; row < rows; row++) {
      level[row] = Double.isNaN(values[row]) ? Variable.GAP : byEdge[level[row]];
    }
    return level;
  }
}
