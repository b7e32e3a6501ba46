package org.jointdep.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.Adjust;
import org.jointdep.Shape;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.run.Memory;

/**
 * The numbers of every pair, by column, since there may be millions. Fill it with {@link #put},
 * from any threads, then call {@link #rank} once. A pair is then read by its slot.
 */
public final class PairTable {
  /** A pair is related if its adjusted p-value is at most this. */
  public static final double ALPHA = 0.05;

  /** This table, the arrays that sort it and the fields that describe it. */
  private static final double BYTES_PER_PAIR = 170;

  private static final Shape[] SHAPES = Shape.values();

  private final Layout layout;
  private final int[] first;
  private final int[] second;
  private final double[] n;
  private final double[] strength;
  private final double[] correlation;
  private final double[] low;
  private final double[] high;
  private final byte[] shape;

  /** Logarithms until the table is ranked. */
  private final double[] p;

  private final double[] adjusted;
  private int[] ranked = {};
  private int tested;
  private int related;

  public PairTable(Layout layout) {
    this.layout = layout;
    int size = layout.pairs();
    Memory.require(BYTES_PER_PAIR * size, "The map of these columns", "Choose fewer");
    first = new int[size];
    second = new int[size];
    n = new double[size];
    strength = new double[size];
    correlation = new double[size];
    low = new double[size];
    high = new double[size];
    shape = new byte[size];
    p = new double[size];
    adjusted = new double[size];
  }

  @SuppressWarnings("EnumOrdinal") // A byte for each of millions of pairs.
  public void put(int one, int other, PairNumbers numbers) {
    int slot = layout.slot(one, other);
    first[slot] = Math.min(one, other);
    second[slot] = Math.max(one, other);
    n[slot] = (double) numbers.n();
    strength[slot] = numbers.strength();
    correlation[slot] = numbers.correlation();
    low[slot] = numbers.low();
    high[slot] = numbers.high();
    shape[slot] = (byte) numbers.shape().ordinal();
    p[slot] = numbers.logP();
  }

  /** Adjusts the p-values, and sorts: related pairs by strength, then the others, then untested. */
  public PairTable rank(Adjust method) {
    int[] byP =
        Ordering.sorted(
            IntStream.range(0, p.length).toArray(),
            Arrays.stream(p).mapToLong(Ordering::key).toArray());
    Arrays.setAll(p, slot -> FastMath.exp(p[slot]));
    double[] sorted =
        Arrays.stream(byP).mapToDouble(slot -> p[slot]).filter(x -> !Double.isNaN(x)).toArray();
    tested = sorted.length;
    double[] raised = Adjustment.of(sorted, tested, method);
    long[] keys = new long[byP.length];
    for (int k = 0; k < byP.length; k++) {
      int slot = byP[k];
      adjusted[slot] = k < tested ? raised[k] : Double.NaN;
      boolean clear = adjusted[slot] <= ALPHA;
      related += clear ? 1 : 0;
      // Strengths that differ only by rounding go by their p-values.
      long weakness = k < tested ? Math.round((1 - strength[slot]) * 0x1p40) : 1L << 41;
      keys[k] = weakness + (clear ? 0 : 1L << 42);
    }
    ranked = Ordering.sorted(byP, keys);
    return this;
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return p.length;
  }

  /** The number of pairs that have a p-value. They come first. */
  public int tested() {
    return tested;
  }

  /** The number of pairs that have a shape. They come first. */
  public int related() {
    return related;
  }

  /** The slot of the pair with this rank, from 0. */
  public int slot(int rank) {
    return ranked[rank];
  }

  /** The slot of two columns that the layout pairs. */
  public int slot(int one, int other) {
    return layout.slot(one, other);
  }

  public int first(int slot) {
    return first[slot];
  }

  public int second(int slot) {
    return second[slot];
  }

  public long n(int slot) {
    return (long) n[slot];
  }

  public double strength(int slot) {
    return strength[slot];
  }

  public double correlation(int slot) {
    return correlation[slot];
  }

  public double low(int slot) {
    return low[slot];
  }

  public double high(int slot) {
    return high[slot];
  }

  public Shape shape(int slot) {
    return adjusted[slot] <= ALPHA ? SHAPES[shape[slot]] : Shape.NONE;
  }

  public double pValue(int slot) {
    return p[slot];
  }

  public double pAdjusted(int slot) {
    return adjusted[slot];
  }

  /** The leading pairs, as the columns of a table. */
  @SuppressWarnings("EnumOrdinal")
  public Fields describe(String[] names, int count) {
    String[] words = Arrays.stream(SHAPES).map(Fields::word).toArray(String[]::new);
    String[] columns = new String[2 * count];
    String[] shapes = new String[count];
    double[] limits = new double[2 * count];
    int[] columnEnds = new int[count];
    int[] limitEnds = new int[count];
    int end = 0;
    for (int rank = 0; rank < count; rank++) {
      int slot = ranked[rank];
      columns[2 * rank] = names[first[slot]];
      columns[2 * rank + 1] = names[second[slot]];
      columnEnds[rank] = 2 * rank + 2;
      shapes[rank] = words[shape(slot).ordinal()];
      if (!Double.isNaN(low[slot])) {
        limits[end++] = low[slot];
        limits[end++] = high[slot];
      }
      limitEnds[rank] = end;
    }
    return new Fields()
        .stringLists("columns", columns, columnEnds)
        .put("n", new Field(Field.Type.INTEGER, 1, leading(n, count), new int[0], false))
        .numbers("strength", leading(strength, count))
        .numbers("correlation", leading(correlation, count))
        .numberLists(
            "interval", end < limits.length ? Arrays.copyOf(limits, end) : limits, limitEnds)
        .strings("shape", Arrays.asList(shapes))
        .numbers("p_value", leading(p, count))
        .numbers("p_adjusted", leading(adjusted, count));
  }

  private double[] leading(double[] bySlot, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, rank -> bySlot[ranked[rank]]);
    return values;
  }
}
