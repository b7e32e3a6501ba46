package org.jointdep.internal.map;

import org.jointdep.Shape;

/**
 * What a pair's own rows say of it. A number that does not apply is NaN.
 *
 * @param shape the shape that it has if its adjusted p-value is small
 */
public record PairNumbers(
    long n,
    double logP,
    double strength,
    double correlation,
    double low,
    double high,
    Shape shape) {
  /** Fewer shared rows than this are not tested. */
  public static final int FEWEST_ROWS = 3;

  /** A pair with too few shared rows, or with a column that does not vary on them. */
  public static PairNumbers untested(long n) {
    double none = Double.NaN;
    return new PairNumbers(n, none, none, none, none, none, Shape.NONE);
  }
}
