package org.jointdep.internal.scores.law;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Fisher's exact test of a 2 × 2 table: the chance of a table no likelier than the data's. */
public final class FisherTail {
  private final long rows;
  private final long columns;
  private final long n;

  private FisherTail(long rows, long columns, long n) {
    this.rows = rows;
    this.columns = columns;
    this.n = n;
  }

  /** The log p-value, from one cell and the totals of its row, its column and the table. */
  public static double logP(long cell, long rowTotal, long columnTotal, long n) {
    return new FisherTail(rowTotal, columnTotal, n).logP(cell);
  }

  private double logP(long cell) {
    long mode = (long) ((rows + 1.0) * (columns + 1.0) / (n + 2.0));
    double own = logChance(cell);
    // Equal chances must count as equal, and their logarithms lose digits as n grows.
    double limit = own + 1e-7 + 1e-14 * n;
    if (logChance(mode) <= limit) {
      return 0;
    }
    int outwards = cell > mode ? 1 : -1;
    double sum = tail(cell, outwards);
    long near = mode;
    long far = outwards > 0 ? Math.max(0, rows + columns - n) : Math.min(rows, columns);
    if (logChance(far) <= limit) {
      while (Math.abs(far - near) > 1) {
        long middle = (near + far) / 2;
        if (logChance(middle) <= limit) {
          far = middle;
        } else {
          near = middle;
        }
      }
      sum += FastMath.exp(logChance(far) - own) * tail(far, -outwards);
    }
    double total = logFactorial(n) - logFactorial(rows) - logFactorial(n - rows);
    total -= logFactorial(columns) + logFactorial(n - columns);
    return Math.min(0, own - total + FastMath.log(sum));
  }

  /** The chance of this count and those beyond it, over its own. */
  private double tail(long from, int direction) {
    double sum = 0;
    double term = 1;
    for (double k = (double) from; term > 1e-17 * sum; k += direction) {
      sum += term;
      double opposite = n - rows - columns + k;
      term *=
          direction > 0
              ? (rows - k) * (columns - k) / ((k + 1) * (opposite + 1))
              : k * opposite / ((rows - k + 1) * (columns - k + 1));
    }
    return sum;
  }

  /** Up to a constant. */
  private double logChance(long cell) {
    return -logFactorial(cell)
        - logFactorial(rows - cell)
        - logFactorial(columns - cell)
        - logFactorial(n - rows - columns + cell);
  }

  private static double logFactorial(long k) {
    return Gamma.logGamma(k + 1.0);
  }
}
