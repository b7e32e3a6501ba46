package org.jointdep.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.ColumnKind;
import org.jspecify.annotations.Nullable;

/** A read-only view of one of the caller's columns, as keys that sort like its values. */
public final class DeclaredColumn {
  private static final double[] NO_REALS = {};

  /** The bindings end a value label from SPSS or Stata with this mark and the label's code. */
  private static final String BEFORE_CODE = "\037\036";

  private final ColumnKind kind;
  private final int size;
  private double[] reals = NO_REALS;
  private int offset;
  private long @Nullable [] integers;
  private boolean @Nullable [] missing;
  private int @Nullable [] codes;
  private List<String> labels = List.of();
  private Map<String, String> labelCodes = Map.of();

  private DeclaredColumn(ColumnKind kind, int size) {
    this.kind = kind;
    this.size = size;
  }

  /** A stretch of an array of numbers, in which NaN is a missing value. */
  public static DeclaredColumn of(double[] values, int offset, int size) {
    return of(ColumnKind.NUMBERS, values, offset, size);
  }

  public static DeclaredColumn of(ColumnKind kind, double[] values, int offset, int size) {
    DeclaredColumn column = new DeclaredColumn(kind, size);
    column.reals = values;
    column.offset = offset;
    return column;
  }

  public static DeclaredColumn of(long[] values, boolean @Nullable [] missing) {
    return of(ColumnKind.NUMBERS, values, missing);
  }

  public static DeclaredColumn of(ColumnKind kind, long[] values, boolean @Nullable [] missing) {
    DeclaredColumn column = new DeclaredColumn(kind, values.length);
    column.integers = values;
    column.missing = missing;
    return column;
  }

  /** Positions in a list of labels, of which a negative one is a missing value. */
  public static DeclaredColumn of(ColumnKind kind, int[] codes, List<String> labels) {
    DeclaredColumn column = new DeclaredColumn(kind, codes.length);
    column.codes = codes;
    column.labels = labels;
    if (labels.stream().allMatch(label -> label.contains(BEFORE_CODE))) {
      column.labels = new ArrayList<>();
      column.labelCodes = new HashMap<>();
      for (String coded : labels) {
        int end = coded.lastIndexOf(BEFORE_CODE);
        String code = coded.substring(end + BEFORE_CODE.length());
        String label = end == 0 ? code : coded.substring(0, end);
        while (column.labelCodes.putIfAbsent(label, code) != null) {
          label += " (" + code + ")";
        }
        column.labels.add(label);
      }
    }
    return column;
  }

  public ColumnKind kind() {
    return kind;
  }

  /** The labels that the values point to, or none if the kind has none. */
  public List<String> labels() {
    return labels;
  }

  /** The code of each value label, or none if the labels have no codes. */
  public Map<String, String> labelCodes() {
    return labelCodes;
  }

  public int size() {
    return size;
  }

  /** The value, rounded if it is an integer beyond 2^53, or NaN where it is missing. */
  public double value(int row) {
    if (codes != null) {
      return codes[row] < 0 ? Double.NaN : codes[row];
    }
    if (integers == null) {
      return reals[offset + row];
    }
    return missing != null && missing[row] ? Double.NaN : (double) integers[row];
  }

  /** The position of a row's label, or −1 where it is missing. */
  public int code(int row) {
    return codes == null ? -1 : Math.max(-1, codes[row]);
  }

  /** A row's value in full, for a message or a label. The row is not missing. */
  public String text(int row) {
    if (codes != null) {
      return labels.get(codes[row]);
    }
    if (integers != null) {
      return Long.toString(integers[row]);
    }
    double value = reals[offset + row];
    if (kind == ColumnKind.BOOLEANS) {
      return Boolean.toString(value != 0);
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  long key(int row) {
    if (integers != null) {
      return integers[row];
    }
    if (codes != null) {
      return codes[row];
    }
    // Adding 0.0 turns -0.0 into 0.0. The bits of negative doubles sort backwards.
    long bits = Double.doubleToRawLongBits(reals[offset + row] + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }
}
