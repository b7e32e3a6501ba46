package org.jointdep.internal.data;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A read-only view of one of the caller's columns, as keys that sort like its values. */
public final class Column {
  private static final double[] NO_REALS = {};

  private final double[] reals;
  private final int offset;
  private final long @Nullable [] integers;
  private final boolean @Nullable [] missing;
  private final int size;

  private Column(
      double[] reals,
      int offset,
      long @Nullable [] integers,
      boolean @Nullable [] missing,
      int size) {
    this.reals = reals;
    this.offset = offset;
    this.integers = integers;
    this.missing = missing;
    this.size = size;
  }

  /** A stretch of an array, in which NaN is a missing value. */
  public static Column of(double[] values, int offset, int size) {
    return new Column(values, offset, null, null, size);
  }

  public static Column of(long[] values, boolean @Nullable [] missing) {
    return new Column(NO_REALS, 0, values, missing, values.length);
  }

  public int size() {
    return size;
  }

  /** The value, rounded if it is an integer beyond 2^53, or NaN where it is missing. */
  public double value(int row) {
    if (integers == null) {
      return reals[offset + row];
    }
    return missing != null && missing[row] ? Double.NaN : (double) integers[row];
  }

  BitSet missingRows() {
    BitSet rows = new BitSet();
    for (int row = 0; row < size; row++) {
      if (Double.isNaN(value(row))) {
        rows.set(row);
      }
    }
    return rows;
  }

  long key(int row) {
    if (integers != null) {
      return integers[row];
    }
    // Adding 0.0 turns -0.0 into 0.0. The bits of negative doubles sort backwards.
    long bits = Double.doubleToRawLongBits(reals[offset + row] + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }

  Column without(BitSet dropped) {
    long[] keys = new long[size - dropped.cardinality()];
    int row = -1;
    for (int k = 0; k < keys.length; k++) {
      row = dropped.nextClearBit(row + 1);
      keys[k] = key(row);
    }
    return of(keys, null);
  }
}
