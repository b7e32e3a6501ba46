package org.jointdep.internal.scores.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jspecify.annotations.Nullable;

/**
 * How the rows were drawn. It never changes what a pair's sums measure, only how much they vary:
 * rows are either exchangeable, or their sums have a sandwich variance. A part that is absent is
 * null.
 *
 * @param weight each row's sampling weight, on a scale that makes their total the effective number
 *     of rows, (Σω)²/Σω²
 * @param count how many times each row occurs
 * @param cluster the rows that belong together, with no gaps
 * @param place each row's place in time: that of the next step in its series is one more, and no
 *     lag reaches from one series to another or across a hole
 * @param lags the greatest lag that is tried
 */
@SuppressWarnings("ArrayRecordComponent")
public record SamplingDesign(
    double @Nullable [] weight,
    double @Nullable [] count,
    @Nullable Variable cluster,
    int @Nullable [] place,
    int lags) {
  /** Independent rows that count once each. */
  public static final SamplingDesign SIMPLE = new SamplingDesign(null, null, null, null, 0);

  /** With fewer clusters than this a sandwich has next to no degrees of freedom. */
  public static final int FEWEST_CLUSTERS = 5;

  /** A sample keeps about this many clusters at least, and then takes only some rows of each. */
  public static final int SAMPLED_CLUSTERS = 500;

  /** Refuses weights, or {@code whole} counts, that cannot be, given the first one's row from 0. */
  public static void check(String column, double[] values, boolean whole, long first) {
    for (int row = 0; row < values.length; row++) {
      double value = values[row];
      if (value < 0
          || value > (whole ? 1e15 : 1e150)
          || (whole && Math.abs(value - Math.rint(value)) > 0)) {
        throw new InputException(
            ("Column "
                    + Wording.quote(column)
                    + " has "
                    + Wording.number(value)
                    + " in row "
                    + (first + row + 1))
                + (whole
                    ? ", but counts must be whole numbers from 0. If these are sampling weights, give them as weights."
                    : ", but weights must be finite and not negative."));
      }
    }
  }

  /** Whether the rows could be shuffled without changing their law. */
  public boolean exchangeable() {
    return weight == null && cluster == null && place == null;
  }

  /** What each row adds to a sum: its weight times its count. Null means 1. */
  public double @Nullable [] mass() {
    if (weight == null || count == null) {
      return weight == null ? count : weight;
    }
    double[] mass = new double[weight.length];
    Dots.multiply(weight, count, mass, mass.length);
    return mass;
  }

  /**
   * The design of some rows, in that order, with the weights and the clusters' numbers as they are.
   */
  public SamplingDesign onRows(int[] rows) {
    return new SamplingDesign(
        weight == null ? null : Dots.select(weight, rows),
        count == null ? null : Dots.select(count, rows),
        cluster == null ? null : cluster.select(rows),
        place == null ? null : Variable.lookUp(place, rows),
        lags);
  }

  /** The same with the weights scaled for those rows, and no empty cluster. */
  public SamplingDesign select(int[] rows) {
    SamplingDesign some = onRows(rows);
    double[] weights = some.weight;
    if (weights != null) {
      Dots.scale(weights, 1 / Arrays.stream(weights).max().orElse(1));
      double total = some.count == null ? Dots.sum(weights) : Dots.dot(weights, some.count);
      Dots.scale(weights, total / Dots.dot(weights, weights, some.count));
    }
    // Weights that are all alike are no weights.
    boolean even =
        weights != null && Arrays.stream(weights).allMatch(omega -> Math.abs(omega - 1) < 1e-12);
    return new SamplingDesign(
        even ? null : weights,
        some.count,
        some.cluster == null ? null : some.cluster.compact(),
        some.place,
        lags);
  }

  /** This design with at most so many clusters, each the union of some of its own. */
  public SamplingDesign merging(int most) {
    if (cluster == null || cluster.levels() <= most) {
      return this;
    }
    return new SamplingDesign(
        weight,
        count,
        cluster.recoded(
            IntStream.range(0, cluster.levels()).map(level -> level % most).toArray(), most),
        place,
        lags);
  }

  /**
   * The design's parts as columns, by which rows that are otherwise alike can be told apart. The
   * clusters come last.
   */
  List<Variable> keys() {
    List<Variable> keys = new ArrayList<>();
    Stream.of(weight, count)
        .filter(Objects::nonNull)
        .forEach(part -> keys.add(Variable.ranking(part, true)));
    if (cluster != null) {
      keys.add(cluster);
    }
    return keys;
  }
}
