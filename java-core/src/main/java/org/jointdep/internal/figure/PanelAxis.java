package org.jointdep.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.DateScale;
import org.jointdep.internal.present.Words;

/** One plotted column along a side of a panel, which runs from 0 to 1. */
final class PanelAxis {
  private static final double PADDING = 0.06;
  private static final int LONGEST_LABEL = 16;

  record Tick(double at, String label) {}

  final String name;
  final double[] values;
  final List<Tick> ticks = new ArrayList<>();

  /** The number of categories or bins, or 0 for an axis of numbers. */
  final int slots;

  private final double least;
  private final double greatest;

  PanelAxis(Fields columns, int j) {
    name = columns.strings("name").get(j);
    values =
        Stream.of("values", "scarce")
            .filter(columns::has)
            .flatMapToDouble(part -> Arrays.stream(columns.get(part).numbersAt(j)))
            .toArray();
    least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    greatest = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    List<String> labels = columns.get("labels").stringsAt(j);
    boolean binned = columns.has("edges");
    double[] edges = binned ? columns.get("edges").numbersAt(j) : new double[0];
    slots = binned ? edges.length + 1 : labels.size();
    if (!labels.isEmpty()) {
      UnaryOperator<String> shortened = Lettering.shortened(labels, LONGEST_LABEL);
      labels.forEach(label -> ticks.add(new Tick(place(ticks.size()), shortened.apply(label))));
    } else if (columns.strings("kind").get(j).equals("times")) {
      DateScale scale = DateScale.of(binned ? edges : values);
      double[] times = binned ? edges : scale.round(least, greatest);
      for (String date : scale.texts(times)) {
        int k = ticks.size();
        ticks.add(new Tick(binned ? (k + 1.0) / slots : place(times[k]), date));
      }
      if (ticks.isEmpty()) {
        ticks.addAll(List.of(new Tick(PADDING, "early"), new Tick(1 - PADDING, "late")));
      }
    } else if (binned) {
      for (int k = 0; k < edges.length; k++) {
        ticks.add(new Tick((k + 1.0) / slots, number(edges[k])));
      }
    } else {
      roundTicks();
    }
  }

  /** Where a value lies. An infinity lies on the frame, and a gap is NaN. */
  double place(double value) {
    if (slots > 0) {
      return (value + 0.5) / slots;
    } else if (Double.isInfinite(value)) {
      return value < 0 ? 0 : 1;
    }
    // Halving keeps the span of the largest doubles finite.
    double span = greatest / 2 - least / 2;
    double share = span == 0 ? 0.5 + 0 * value : (value / 2 - least / 2) / span;
    return PADDING + (1 - 2 * PADDING) * share;
  }

  /** Up to six multiples of 1, 2 or 5 times a power of ten. */
  private void roundTicks() {
    BigDecimal low = BigDecimal.valueOf(least);
    BigDecimal high = BigDecimal.valueOf(greatest);
    BigDecimal rough = high.subtract(low).multiply(new BigDecimal("0.17"));
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(rough.precision() - rough.scale() - 1);
    double lead = rough.divide(power).doubleValue();
    BigDecimal step =
        power.multiply(BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10));
    for (BigDecimal tick = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        tick.compareTo(high) <= 0;
        tick = tick.add(step)) {
      ticks.add(new Tick(place(tick.doubleValue()), number(tick.doubleValue())));
    }
  }

  private static String number(double value) {
    return Words.significant(value, 15).replace('-', '−');
  }
}
