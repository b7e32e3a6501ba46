package org.jointdep.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.scores.column.Variable;

/** One column on the chosen rows, as a plot wants it: numbers, or positions among a few labels. */
final class PlotColumn {
  /** Up to this many distinct numbers are drawn as categories. */
  private static final int FEW_NUMBERS = 7;

  static final int MOST_LABELS = 12;
  private static final int MOST_BINS = 8;

  final String name;
  final String kind;
  final List<String> labels = new ArrayList<>();
  final double[] values;

  /** Numbers that stand for a column. */
  PlotColumn(String name, double[] values) {
    this.name = name;
    this.kind = "numbers";
    this.values = values;
  }

  PlotColumn(JudgedColumn column, int[] rows) {
    this(column, rows, Variable.lookUp(column.levels(), rows));
  }

  /** A column of labels takes them from these levels, one for each row. */
  PlotColumn(JudgedColumn column, int[] rows, int[] levels) {
    name = column.name();
    values = new double[rows.length];
    boolean times = column.declared() == ColumnKind.TIMES;
    int count = column.levelCount();
    if (column.ordered() && count > (column.labels().isEmpty() ? FEW_NUMBERS : MOST_LABELS)) {
      kind = times ? "times" : "numbers";
      for (int i = 0; i < rows.length; i++) {
        values[i] = column.value(rows[i]) + 0.0;
      }
      return;
    }
    kind = column.ordered() ? "ordered" : "unordered";
    // The rarest levels share the last label.
    int[] kept =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    level -> column.margin().below(level) - column.margin().below(level + 1)))
            .limit(count > MOST_LABELS ? MOST_LABELS - 1 : count)
            .mapToInt(level -> level)
            .sorted()
            .toArray();
    if (column.labels().isEmpty()) {
      double[] numbers = Arrays.stream(kept).mapToDouble(level -> value(column, level)).toArray();
      List<String> dates = times ? DateScale.of(numbers).texts(numbers) : List.of();
      for (int k = 0; k < kept.length; k++) {
        labels.add(
            !times ? label(numbers[k]) : dates.isEmpty() ? "time " + (kept[k] + 1) : dates.get(k));
      }
    } else {
      Arrays.stream(kept).forEach(level -> labels.add(column.labels().get(level)));
    }
    if (kept.length < count) {
      labels.add("(" + (count - kept.length) + " others)");
    }
    for (int i = 0; i < rows.length; i++) {
      int level = levels[i];
      int place = Arrays.binarySearch(kept, level);
      values[i] = level < 0 ? Double.NaN : place < 0 ? kept.length : place;
    }
  }

  /** Where each bin but the first starts. A bin of a pair should hold a few rows on average. */
  double[] edges() {
    return labels.isEmpty()
        ? cuts(Math.max(2, Math.min(MOST_BINS, (int) Math.sqrt(values.length / 5.0))))
        : IntStream.range(1, labels.size()).asDoubleStream().toArray();
  }

  /** Each row's bin, or −1 for a gap. */
  int[] bins(double[] edges) {
    return Arrays.stream(values)
        .mapToInt(v -> Double.isNaN(v) ? -1 : Math.abs(Arrays.binarySearch(edges, v) + 1))
        .toArray();
  }

  /** Round numbers that cut the rows into parts as equal as the ties allow. */
  double[] cuts(int parts) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    int[] steps =
        IntStream.range(1, sorted.length).filter(i -> sorted[i] > sorted[i - 1]).toArray();
    return IntStream.range(1, steps.length == 0 ? 1 : parts)
        .map(part -> nearest(steps, (int) ((long) part * sorted.length / parts)))
        .distinct()
        .mapToDouble(i -> labels.isEmpty() ? roundest(sorted[i - 1], sorted[i]) : sorted[i])
        .toArray();
  }

  private static int nearest(int[] sorted, int wanted) {
    int found = Arrays.binarySearch(sorted, wanted);
    int above = Math.min(sorted.length - 1, found < 0 ? -found - 1 : found);
    int below = Math.max(0, above - 1);
    return sorted[wanted - sorted[below] < sorted[above] - wanted ? below : above];
  }

  /** The number of fewest digits that is above {@code low} and at most {@code high}. */
  private static double roundest(double low, double high) {
    for (int digits = 1; digits < 17 && Double.isFinite(high); digits++) {
      MathContext down = new MathContext(digits, RoundingMode.FLOOR);
      double round = low < 0 && high >= 0 ? 0 : BigDecimal.valueOf(high).round(down).doubleValue();
      if (round > low) {
        return round;
      }
    }
    return high;
  }

  private static double value(JudgedColumn column, int level) {
    int row = 0;
    while (column.levels()[row] != level) {
      row++;
    }
    return column.value(row);
  }

  private static String label(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : Double.toString(value).replace("Infinity", "∞");
  }
}
