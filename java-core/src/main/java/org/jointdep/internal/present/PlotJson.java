package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;

/**
 * The plot data as map.js reads them; its header has the types. Scales are chosen and numbers
 * formatted here, so the script only draws.
 */
final class PlotJson {
  /** Positions on an axis are whole numbers up to this. */
  private static final int STEPS = 500;

  /** If the middle 90% of the rows take less of an axis than this, it goes by ranks. */
  private static final double CROWDED = 0.3;

  private PlotJson() {}

  static String of(Fields plots, Markup html) {
    List<Axis> axes = Axis.of(plots);
    Fields cells = plots.members("cells");
    Fields triples = plots.members("interactions");
    Fields bins = plots.members("bins");
    return "{\"across\":"
        + numbers(plots.numbers("across"))
        + (",\"down\":" + numbers(plots.numbers("down")))
        + (",\"axes\":" + list(axes.stream().map(axis -> axis(axis, plots.has("bins"), html))))
        + ",\n\"cells\":"
        + list(
            rows(cells).map(k -> row(cells, k, string(new PairRow(cells, k).caption()), "x", "y")))
        + ",\n\"interactions\":"
        + list(rows(triples).map(k -> row(triples, k, sides(triples, k, axes), "x", "y", "z")))
        + ",\n\"bins\":"
        + list(
            rows(bins)
                .map(
                    k ->
                        row(
                            bins,
                            k,
                            numbers(bins.get("counts").numbersAt(k)),
                            "x",
                            "y",
                            "z",
                            "high")))
        + "}";
  }

  /** For each row, 1 in the high half of an interaction, 0 in the low, and −1 for a gap. */
  private static String sides(Fields triples, int k, List<Axis> axes) {
    double split = triples.numbers("split")[k];
    double[] values = axes.get((int) triples.numbers("z")[k]).values;
    return numbers(Arrays.stream(values).map(v -> v >= split ? 1 : v < split ? 0 : -1).toArray());
  }

  private static String axis(Axis axis, boolean binned, Markup html) {
    double[] sorted = axis.sorted;
    int n = sorted.length;
    DoubleUnaryOperator place = value -> STEPS * axis.byValue(value);
    double[] ticks = {};
    String scale = "";
    if (!axis.labels.isEmpty()) {
      place = value -> value;
    } else if (binned) {
      ticks = axis.edges;
      place =
          edge -> STEPS * (Arrays.binarySearch(axis.edges, edge) + 1.0) / (axis.edges.length + 1);
    } else if (n > 0
        && axis.byValue(sorted[n * 19 / 20]) - axis.byValue(sorted[n / 20]) < CROWDED) {
      scale = " (by rank)";
      ticks =
          IntStream.of(n / 10, n / 2, n * 9 / 10).mapToDouble(i -> sorted[i]).distinct().toArray();
      place =
          value -> STEPS * (below(sorted, value) + below(sorted, Math.nextUp(value))) / (2.0 * n);
    } else if (n > 0) {
      ticks = round(Arrays.stream(sorted).filter(Double::isFinite).toArray());
    }
    List<String> texts = Axis.apart(ticks);
    double[] at = Arrays.stream(ticks).map(place).toArray();
    DoubleUnaryOperator placed = place;
    boolean times = axis.kind.equals("times");
    return "{\"name\":"
        + string(html.label(axis.name, 26))
        + (",\"scale\":" + string(times ? " (early to late)" : scale))
        + (",\"ordered\":" + !axis.kind.equals("unordered"))
        + (",\"labels\":"
            + list(axis.labels.stream().map(label -> string(ColumnNames.cut(label, 12)))))
        + (",\"bins\":" + (axis.edges.length + 1))
        + ",\"ticks\":"
        + list(
            IntStream.range(0, times ? 0 : at.length)
                .mapToObj(k -> "[" + Math.round(at[k]) + "," + string(texts.get(k)) + "]"))
        + ",\"at\":"
        + numbers(
            Arrays.stream(axis.values)
                .map(v -> Double.isNaN(v) ? -1 : placed.applyAsDouble(v))
                .toArray())
        + "}\n";
  }

  /** A few multiples of 1, 2 or 5 times a power of ten, within the range. */
  private static double[] round(double[] sorted) {
    double least = sorted.length == 0 ? 0 : sorted[0];
    double greatest = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
    double rough = greatest / 5 - least / 5;
    if (!(rough > 1e-12 * Math.abs(greatest) && rough > Double.MIN_NORMAL)) {
      return DoubleStream.of(least, greatest).distinct().toArray();
    }
    double power =
        BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(rough))).doubleValue();
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    return DoubleStream.iterate(Math.ceil(least / step), k -> k * step <= greatest, k -> k + 1)
        .map(k -> k * step + 0.0)
        .toArray();
  }

  private static int below(double[] sorted, double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Stream<Integer> rows(Fields table) {
    return IntStream.range(0, table.rows()).boxed();
  }

  private static String row(Fields table, int k, String last, String... columns) {
    return list(
        Stream.concat(
            Stream.of(columns).map(name -> Long.toString((long) table.numbers(name)[k])),
            Stream.of(last)));
  }

  private static String numbers(double[] values) {
    return list(Arrays.stream(values).mapToObj(value -> Long.toString(Math.round(value))));
  }

  private static String list(Stream<String> items) {
    return items.collect(joining(",", "[", "]"));
  }

  /** Nothing is left that could end the string or the element, or start an entity. */
  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char c : ColumnNames.printable(text).toCharArray()) {
      json.append("\"\\<>&".indexOf(c) < 0 ? String.valueOf(c) : "\\u00" + Integer.toHexString(c));
    }
    return json + "\"";
  }
}
