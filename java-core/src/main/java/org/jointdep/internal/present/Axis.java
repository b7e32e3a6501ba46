package org.jointdep.internal.present;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.DateScale;

/** One column of the plot data, and where its rows lie between 0 and 1. A gap is NaN. */
final class Axis {
  /** The gap between the finite values and an infinity, which lies at the end of the axis. */
  private static final double INFINITY_GAP = 0.1;

  final String name;
  final String kind;
  final List<String> labels;
  final double[] values;
  final double[] edges;
  final double[] sorted;
  private final double leastFinite;
  private final double greatestFinite;

  private Axis(String name, String kind, List<String> labels, double[] values, double[] edges) {
    this.name = name;
    this.kind = kind;
    this.labels = labels;
    this.values = values;
    this.edges = edges;
    sorted = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    leastFinite = Arrays.stream(sorted).filter(Double::isFinite).min().orElse(0);
    greatestFinite = Arrays.stream(sorted).filter(Double::isFinite).max().orElse(0);
  }

  static List<Axis> of(Fields plots) {
    return of(plots, "columns");
  }

  static List<Axis> of(Fields plots, String table) {
    Fields columns = plots.members(table);
    return PrintedTable.rowsOf(
        columns.rows(),
        j -> {
          PairRow column = new PairRow(columns, j);
          return new Axis(
              column.word("name"),
              column.word("kind"),
              column.names("labels"),
              concat(Stream.of(column.ends("values"), column.ends("scarce"))),
              column.ends("edges"));
        });
  }

  /** One column on the rows of several samples. */
  static Axis joined(List<Axis> samples) {
    Axis first = samples.get(0);
    double[] values = concat(samples.stream().map(axis -> axis.values));
    return samples.size() == 1
        ? first
        : new Axis(first.name, first.kind, first.labels, values, first.edges);
  }

  private static double[] concat(Stream<double[]> parts) {
    return parts.flatMapToDouble(Arrays::stream).toArray();
  }

  /** Says what a page holds of the data, and how to keep it out. */
  static void disclose(Document document, Fields result) {
    Fields plots = result.members("_plots");
    long held = Math.max(plots.integer("rows"), plots.integer("counted"));
    long ofParts = PageScript.rows(result) - plots.integer("rows");
    String rows =
        held < plots.integer("of")
            ? Words.count(held, "row") + " drawn at random from " + Words.count(plots.integer("of"))
            : "all " + Words.count(held, "row");
    if (plots.members("columns").has("scarce")) {
      rows += " (more often from rare levels and sparse pairs, which the plots weigh back)";
    }
    if (ofParts > 0) {
      rows += ", and " + Words.count(ofParts) + " for the maps of its parts";
    }
    String sentence =
        plots.integer("rows") == 0
            ? "This page holds no row of the data, only counts in bins of " + rows + "."
            : "For its plots this page holds "
                + rows
                + ", slightly rounded: share it as you would those data. With "
                + document.dialect.flag("binned")
                + " it holds only counts in bins.";
    document.figure(html -> html.element("p.privacy", sentence));
  }

  double byValue(double value) {
    if (Double.isInfinite(value)) {
      return value < 0 ? 0 : 1;
    }
    double from = sorted.length > 0 && Double.isInfinite(sorted[0]) ? INFINITY_GAP : 0;
    double to = sorted.length > 0 && Double.isInfinite(last()) ? 1 - INFINITY_GAP : 1;
    // Halving keeps the span of the largest doubles finite.
    double scale = Double.isInfinite(greatestFinite - leastFinite) ? 0.5 : 1;
    double span = scale * greatestFinite - scale * leastFinite;
    return from + (to - from) * (span == 0 ? 0.5 : (scale * value - scale * leastFinite) / span);
  }

  double[] byValue() {
    return Arrays.stream(values).map(this::byValue).toArray();
  }

  /** Ties are in random order, so that independent columns fill a panel evenly. */
  double[] byRank(Random random) {
    double[] luck = random.doubles(values.length).toArray();
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer i) -> values[i])
                    .thenComparingDouble(i -> luck[i]))
            .toList();
    double[] ranks = new double[values.length];
    for (int k = 0; k < ranks.length; k++) {
      ranks[order.get(k)] = (k + 0.5) / ranks.length;
    }
    return ranks;
  }

  /** The ends of the axis, with enough digits to tell them apart. */
  String range() {
    if (!labels.isEmpty()) {
      return ColumnNames.of(ColumnNames.cut(labels.get(0), 16))
          + " to "
          + ColumnNames.of(ColumnNames.cut(labels.get(labels.size() - 1), 16));
    } else if (kind.equals("times") || sorted.length == 0) {
      List<String> ends =
          sorted.length == 0
              ? List.of()
              : DateScale.of(sorted).texts(new double[] {sorted[0], last()});
      return !ends.isEmpty()
          ? String.join(" to ", ends)
          : kind.equals("times") ? "early to late" : "low to high";
    }
    return String.join(" to ", apart(sorted[0], last()));
  }

  /** Rising numbers, in the fewest digits from 3 that tell them apart. */
  static List<String> apart(double... numbers) {
    for (int digits = 3; ; digits++) {
      int kept = digits;
      List<String> texts =
          Arrays.stream(numbers)
              .mapToObj(
                  v -> Words.significant(v, Math.abs(v) < 1e6 && v == Math.rint(v) ? 6 : kept))
              .map(HtmlDocument::minus)
              .toList();
      if (digits == 17
          || texts.stream().distinct().count() == Arrays.stream(numbers).distinct().count()) {
        return texts;
      }
    }
  }

  private double last() {
    return sorted[sorted.length - 1];
  }
}
