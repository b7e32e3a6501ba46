package org.jointdep.internal.scores.pairwise;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Spearman's coefficient of a frame's ordered columns as they are, from their mid-ranks on the rows
 * that they share. Weights and counts weigh the ranks and their products. Threads may share one.
 */
public final class Spearman {
  private final Frame frame;
  private final double @Nullable [] mass;

  /** Each row's rank in a column without gaps, scaled so that the weighted squares add up to 1. */
  private final Map<Integer, double[]> ranks = new ConcurrentHashMap<>();

  private final boolean keeping;
  private final List<ThreadLocal<double[]>> rooms;

  public Spearman(Frame frame) {
    this.frame = frame;
    mass = frame.design().mass();
    rooms = List.of(frame.countingRoom(), frame.countingRoom());
    keeping = Memory.fits(2.0 * Double.BYTES * frame.rows() * frame.columns().size());
  }

  public double of(int i, int j) {
    Variable a = frame.columns().get(i);
    Variable b = frame.columns().get(j);
    if (keeping && !a.hasGaps() && !b.hasGaps()) {
      return clamped(
          Dots.dot(
              ranks.computeIfAbsent(i, this::unit), ranks.computeIfAbsent(j, this::unit), mass));
    }
    double[] left = shared(a, b, 0);
    double[] right = shared(b, a, 1);
    double norms = toRanks(left) * toRanks(right);
    return clamped(products(left, a.level(), right, b.level(), mass) / norms);
  }

  /** Subtracting weights would leave rounding errors where no row is left. */
  private double[] shared(Variable column, Variable other, int side) {
    if (frame.design().weight() == null || mass == null) {
      return column.countsBeside(other, mass, rooms.get(side).get());
    }
    double[] kept = new double[mass.length];
    int[] level = other.level();
    for (int row = 0; row < kept.length; row++) {
      kept[row] = mass[row] * (~level[row] >>> 31);
    }
    return column.counts(kept);
  }

  private double[] unit(int column) {
    double[] byLevel = frame.columns().get(column).counts(mass);
    Dots.scale(byLevel, 1 / toRanks(byLevel));
    return Dots.select(byLevel, frame.columns().get(column).level());
  }

  /**
   * Turns the rows at each level into twice the mid-ranks, counted from the middle, and returns the
   * root of their sum of squares over the rows.
   */
  public static double toRanks(double[] counts) {
    double below = -Dots.sum(counts);
    double squares = 0;
    for (int level = 0; level < counts.length; level++) {
      double count = counts[level];
      counts[level] = below + count;
      squares += count * counts[level] * counts[level];
      below += 2 * count;
    }
    return Math.sqrt(squares);
  }

  /** The sum of the ranks' products over the rows where both columns have a level. */
  public static double products(
      double[] a, int[] x, double[] b, int[] y, double @Nullable [] mass) {
    double sum = 0;
    // A branch on the gaps would be mispredicted, so a gap reads level 0 and counts for nothing.
    for (int row = 0; row < x.length && a.length > 0 && b.length > 0; row++) {
      int present = ~(x[row] | y[row]) >>> 31;
      sum += a[x[row] * present] * b[y[row] * present] * present * (mass == null ? 1 : mass[row]);
    }
    return sum;
  }

  /** A coefficient that is within rounding of ±1 is that. */
  public static double clamped(double coefficient) {
    return Math.abs(coefficient) > 1 - 1e-12 ? Math.signum(coefficient) : coefficient;
  }
}
