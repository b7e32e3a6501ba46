package org.jointdep.internal.present;

import static org.jointdep.internal.present.ScriptJson.integers;
import static org.jointdep.internal.present.ScriptJson.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.DateScale;

/**
 * The plot data as the page's script reads them. Scales are chosen and numbers formatted here, so
 * the script only draws.
 */
final class PlotJson {
  /** Positions on an axis are whole numbers up to this. */
  private static final int STEPS = 500;

  /** If the middle 90% of the rows take less of an axis than this, it goes by ranks. */
  private static final double CROWDED = 0.3;

  /** A series is thinned in runs of this many steps, so that its lags survive. */
  private static final int RUN = 50;

  private final Map<String, Integer> positions;

  /** Each column on the rows of the map and of all its groups, whose plots share its scale. */
  private final Map<String, Axis> scales = new HashMap<>();

  /** The script knows a column by its position. */
  PlotJson(Map<String, Integer> positions, List<Fields> sharingScales) {
    this.positions = positions;
    Map<String, List<Axis>> own = new HashMap<>();
    sharingScales.stream()
        .flatMap(plots -> Axis.of(plots).stream())
        .forEach(axis -> own.computeIfAbsent(axis.name, name -> new ArrayList<>()).add(axis));
    own.forEach((name, axes) -> scales.put(name, Axis.joined(axes)));
  }

  /** Gives a map its sheets, with one row in every {@code stride}. */
  ScriptJson add(ScriptJson json, Fields map, boolean withRaw, int stride) {
    Fields plots = map.members("_plots");
    Fields left = plots.members("left");
    String about = left.string("about");
    int run = left.has("place") ? RUN : 1;
    int[] rows =
        IntStream.range(0, (int) plots.integer("rows"))
            .filter(k -> k / run % stride == 0)
            .toArray();
    boolean raw = map.has("_plots") && (!plots.has("left") || (withRaw && !about.equals("means")));
    if (raw) {
      json.put("raw", sheet(plots, rows, "", scales));
    }
    QuestionWords question = new QuestionWords(map);
    String conditions = ColumnNames.plain(question.conditions());
    String says = "";
    if (plots.has("left")) {
      String remark =
          switch (about) {
            case "means" -> " (cluster means)";
            case "surprises" -> " (surprises)";
            default -> " (what is left)";
          };
      json.put("left", sheet(left, rows, remark, Map.of()));
      says =
          switch (about) {
            case "means" -> "Each cluster's mean rank, as a normal score";
            case "surprises" -> "What each series' own past and trend leave";
            default -> "What is left of the ranks";
          };
      says += (withRaw || about.equals("means") ? "" : " within clusters") + conditions + ".";
    }
    Stream<Axis> thirds = raw ? Axis.of(plots, "conditions").stream() : Stream.of();
    return json.text("about", about)
        .text("says", says)
        .put("conditions", list(thirds.map(axis -> axis(axis, axis, rows, false, ""))));
  }

  private ScriptJson sheet(Fields plots, int[] rows, String remark, Map<String, Axis> shared) {
    List<Axis> axes = Axis.of(plots);
    ScriptJson byColumn = new ScriptJson();
    for (Axis axis : axes) {
      boolean binned = plots.has("bins");
      Axis scale = binned ? axis : shared.getOrDefault(axis.name, axis);
      byColumn.put(
          position(axis), axis(axis, scale, rows, binned, axis.labels.isEmpty() ? remark : ""));
    }
    Fields bins = plots.members("bins");
    return new ScriptJson()
        .put("axes", byColumn)
        .put("mass", ScriptJson.masses(select(plots.numbers("mass"), rows)))
        .put("place", integers(select(plots.numbers("place"), rows)))
        .put(
            "bins",
            list(
                IntStream.range(0, bins.rows())
                    .mapToObj(
                        k ->
                            panel(
                                new PairRow(bins, k),
                                axes,
                                (long) bins.numbers("high")[k]
                                    + ","
                                    + ScriptJson.masses(bins.get("counts").numbersAt(k))))));
  }

  /** Each interaction, with 1 for a row in its high half, 0 in the low, and −1 for a gap. */
  String interactions(Fields plots) {
    Fields table = plots.members("interactions");
    List<Axis> axes = table.rows() == 0 ? List.of() : Axis.of(plots);
    List<String> triples = new ArrayList<>();
    for (int k = 0; k < table.rows(); k++) {
      double split = table.numbers("split")[k];
      DoubleStream third = Arrays.stream(axes.get((int) table.numbers("z")[k]).values);
      String halves = integers(third.map(v -> v >= split ? 1 : v < split ? 0 : -1).toArray());
      triples.add(panel(new PairRow(table, k), axes, halves));
    }
    return list(triples.stream());
  }

  private String panel(PairRow row, List<Axis> axes, String rest) {
    return list(
        Stream.concat(
            Stream.of("x", "y", "z")
                .map(side -> (int) row.number(side))
                .map(j -> j < 0 ? -1 : position(axes.get(j))),
            Stream.of(rest)));
  }

  private int position(Axis axis) {
    return positions.getOrDefault(axis.name, -1);
  }

  private static double[] select(double[] values, int[] rows) {
    return values.length == 0 ? values : Arrays.stream(rows).mapToDouble(k -> values[k]).toArray();
  }

  private static ScriptJson axis(Axis axis, Axis scale, int[] rows, boolean binned, String remark) {
    double[] sorted = scale.sorted;
    int n = sorted.length;
    boolean times = axis.kind.equals("times");
    DateScale dates = DateScale.of(!times ? new double[0] : binned ? axis.edges : sorted);
    DoubleUnaryOperator place = value -> STEPS * scale.byValue(value);
    double[] ticks = {};
    boolean ranked = false;
    if (!axis.labels.isEmpty()) {
      place = value -> value;
    } else if (binned) {
      ticks = axis.edges;
      place =
          edge -> STEPS * (Arrays.binarySearch(axis.edges, edge) + 1.0) / (axis.edges.length + 1);
    } else if (n > 0
        && scale.byValue(sorted[n * 19 / 20]) - scale.byValue(sorted[n / 20]) < CROWDED) {
      ranked = true;
      ticks =
          IntStream.of(n / 10, n / 2, n * 9 / 10).mapToDouble(i -> sorted[i]).distinct().toArray();
      place =
          value -> STEPS * (below(sorted, value) + below(sorted, Math.nextUp(value))) / (2.0 * n);
    } else if (n > 0) {
      double[] finite = Arrays.stream(sorted).filter(Double::isFinite).toArray();
      ticks =
          times && finite.length > 0
              ? dates.round(finite[0], finite[finite.length - 1])
              : round(finite);
    }
    List<String> texts = times ? dates.texts(ticks) : Axis.apart(ticks);
    double[] at = Arrays.stream(ticks).map(place).toArray();
    StringBuilder letters = new StringBuilder();
    for (double value : select(axis.values, rows)) {
      int code = Double.isNaN(value) ? 0 : 1 + (int) Math.round(place.applyAsDouble(value));
      letters.append((char) ('a' + code / 26)).append((char) ('a' + code % 26));
    }
    String own = times && texts.isEmpty() ? " (early to late)" : ranked ? " (by rank)" : "";
    return new ScriptJson()
        .text("name", axis.name)
        .text("remark", remark.isEmpty() ? own : remark)
        .put("ordered", !axis.kind.equals("unordered"))
        .put("labels", list(axis.labels.stream().map(ScriptJson::string)))
        .put("bins", axis.edges.length + 1)
        .put(
            "ticks",
            list(
                IntStream.range(0, texts.size())
                    .mapToObj(
                        k ->
                            "[" + Math.round(at[k]) + "," + ScriptJson.string(texts.get(k)) + "]")))
        .put("at", "\"" + letters + "\"");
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
}
