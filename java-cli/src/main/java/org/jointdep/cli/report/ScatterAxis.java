package org.jointdep.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Where one column's plotted rows lie between 0 and 1, by value and by rank. */
final class ScatterAxis {
  /** The gap between the finite values and an infinity, which lies at the end of the axis. */
  private static final double INFINITY_GAP = 0.1;

  private final double[] values;
  private final double[] ranks;
  private final double least;
  private final double greatest;
  private final double leastFinite;
  private final double greatestFinite;

  ScatterAxis(double[] values, Random random) {
    this.values = values;
    least = Arrays.stream(values).min().orElseThrow();
    greatest = Arrays.stream(values).max().orElseThrow();
    leastFinite = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    greatestFinite = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    // Ties are put in random order, so that independent columns fill a panel evenly whatever their
    // ties, and the order of the file draws no pattern. Adding 0 makes −0.0 tie with 0.0.
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      order.add(i);
    }
    Collections.shuffle(order, random);
    order.sort(Comparator.comparingDouble(i -> values[i] + 0.0));
    ranks = new double[values.length];
    for (int k = 0; k < ranks.length; k++) {
      ranks[order.get(k)] = (k + 0.5) / ranks.length;
    }
  }

  double[] byRank() {
    return ranks.clone();
  }

  double[] byValue() {
    double from = Double.isInfinite(least) ? INFINITY_GAP : 0;
    double to = Double.isInfinite(greatest) ? 1 - INFINITY_GAP : 1;
    return Arrays.stream(values)
        .map(v -> Double.isInfinite(v) ? (v < 0 ? 0 : 1) : from + (to - from) * share(v))
        .toArray();
  }

  boolean hasInfinity() {
    return Double.isInfinite(least) || Double.isInfinite(greatest);
  }

  /** The ends of the axis, with enough digits to tell them apart. */
  String range() {
    int digits = 4;
    while (digits < 17 && least < greatest && end(least, digits).equals(end(greatest, digits))) {
      digits++;
    }
    return end(least, digits) + " to " + end(greatest, digits);
  }

  private static String end(double value, int digits) {
    boolean whole = Math.abs(value) < 1e9 && value == Math.rint(value);
    return Numerals.significant(value, whole ? 9 : digits);
  }

  private double share(double value) {
    // Halving keeps the span of the largest doubles finite.
    double scale = Double.isInfinite(greatestFinite - leastFinite) ? 0.5 : 1;
    double span = scale * greatestFinite - scale * leastFinite;
    return span == 0 ? 0.5 : (scale * value - scale * leastFinite) / span;
  }
}
