package org.jointdep.internal.scores.map;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jointdep.Adjust;
import org.jointdep.Shape;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.effect.EffectSize;
import org.jointdep.internal.scores.law.Adjustment;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of every pair, by column, since there may be millions. Fill it with {@link #put},
 * from any threads, then call {@link #rank} once. A pair is then read by its slot.
 */
public final class PairTable {
  /** A pair is related if its adjusted p-value is at most this. */
  public static final double ALPHA = 0.05;

  /** This table, the arrays that sort it and the fields that describe it. */
  private static final double BYTES_PER_PAIR = 290;

  /** A number that each pair has, or else NaN. */
  public enum Measure {
    N,
    STRENGTH,
    STRENGTH_LOW,
    STRENGTH_HIGH,
    CORRELATION,
    LOW,
    HIGH,
    /** The standard error of the correlation's Fisher's z. */
    ERROR,
    SPEARMAN,
    /** A logarithm until the table is ranked. */
    P,
    ADJUSTED
  }

  private final PairLayout layout;
  private final int[] first;
  private final int[] second;
  private final Map<Measure, double[]> numbers = new EnumMap<>(Measure.class);
  private final Shape[] shape;

  /** Few pairs have these. */
  private final Map<Integer, EffectSize.Category> higher = new ConcurrentHashMap<>();

  private final Map<Integer, Integer> lags = new ConcurrentHashMap<>();
  private final Set<Integer> varying = ConcurrentHashMap.newKeySet();
  private int[] ranked = {};
  private int tested;
  private int related;

  public PairTable(PairLayout layout) {
    this.layout = layout;
    int size = layout.pairs();
    Memory.require(BYTES_PER_PAIR * size, "The map of these columns", "Choose fewer");
    first = new int[size];
    second = new int[size];
    shape = new Shape[size];
    Arrays.stream(Measure.values()).forEach(measure -> numbers.put(measure, new double[size]));
  }

  public void put(PairTest pair, EffectSize effect, double spearman) {
    int slot = layout.slot(pair.left(), pair.right());
    first[slot] = Math.min(pair.left(), pair.right());
    second[slot] = Math.max(pair.left(), pair.right());
    shape[slot] = effect.shape();
    all(Measure.N)[slot] = pair.rows();
    all(Measure.STRENGTH)[slot] = effect.strength();
    all(Measure.STRENGTH_LOW)[slot] = effect.low();
    all(Measure.STRENGTH_HIGH)[slot] = effect.high();
    all(Measure.CORRELATION)[slot] = effect.correlation().value();
    all(Measure.LOW)[slot] = effect.correlation().low();
    all(Measure.HIGH)[slot] = effect.correlation().high();
    all(Measure.ERROR)[slot] = effect.correlation().error();
    all(Measure.SPEARMAN)[slot] = spearman;
    all(Measure.P)[slot] = pair.logP();
    if (effect.higher() != null) {
      higher.put(slot, effect.higher());
    }
    if (pair.lag() != 0) {
      lags.put(slot, pair.left() == first[slot] ? pair.lag() : -pair.lag());
    }
    if (effect.varies()) {
      varying.add(slot);
    }
  }

  /**
   * Adjusts the p-values, and sorts: related pairs by strength, then the others, then the untested.
   * Among the related ones, those of a column that only recodes an earlier one come last.
   */
  public void rank(Adjust method, IntPredicate copy) {
    double[] p = all(Measure.P);
    int[] byP = RadixOrder.rising(p);
    Arrays.setAll(p, slot -> Double.isNaN(p[slot]) ? Double.NaN : Tails.probability(p[slot]));
    double[] sorted =
        Arrays.stream(byP).mapToDouble(slot -> p[slot]).filter(x -> !Double.isNaN(x)).toArray();
    tested = sorted.length;
    double[] raised = Adjustment.of(sorted, tested, method);
    double[] strength = all(Measure.STRENGTH);
    double[] adjusted = all(Measure.ADJUSTED);
    long[] keys = new long[byP.length];
    for (int k = 0; k < byP.length; k++) {
      int slot = byP[k];
      adjusted[slot] = k < tested ? raised[k] : Double.NaN;
      boolean clear = adjusted[slot] <= ALPHA;
      related += clear ? 1 : 0;
      // Strengths that differ only by rounding go by their p-values.
      long weakness = k < tested ? Math.round((1 - strength[slot]) * 0x1p40) : 1L << 41;
      keys[k] =
          weakness
              + (!clear
                  ? 1L << 43
                  : copy.test(first[slot]) || copy.test(second[slot]) ? 1L << 42 : 0);
    }
    ranked = RadixOrder.sorted(byP, keys);
  }

  public PairLayout layout() {
    return layout;
  }

  public int size() {
    return first.length;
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

  public double get(Measure measure, int slot) {
    return all(measure)[slot];
  }

  /** A number of the leading pairs, by rank. */
  public double[] leading(Measure measure, int count) {
    return Dots.select(all(measure), Arrays.copyOf(ranked, count));
  }

  private double[] all(Measure measure) {
    return Objects.requireNonNull(numbers.get(measure));
  }

  public Shape shape(int slot) {
    return get(Measure.ADJUSTED, slot) <= ALPHA ? shape[slot] : Shape.NONE;
  }

  /** Whether a related pair's link is neither a trend nor between categories. */
  public boolean turns(int slot) {
    return shape(slot) == Shape.CURVED
        || shape(slot) == Shape.SPREAD
        || shape(slot) == Shape.PATTERN;
  }

  public EffectSize.@Nullable Category higher(int slot) {
    return higher.isEmpty() ? null : higher.get(slot);
  }

  /** The steps by which the first column leads the second. */
  public int lag(int slot) {
    return lags.isEmpty() ? 0 : lags.getOrDefault(slot, 0);
  }

  /** Whether a related pair's link is a trend that differs between strata. */
  public boolean varies(int slot) {
    return shape(slot) != Shape.NONE && varying.contains(slot);
  }
}
