package org.jointdep.internal.present;

import static org.jointdep.internal.present.ScriptJson.integers;
import static org.jointdep.internal.present.ScriptJson.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** The script of a map's or a test's page, and the data that it reads. page.js has their types. */
final class PageScript {
  /** At about 60 bytes each. Beyond the first number only related and untested pairs are held. */
  private static final int MOST_PAIRS = 50_000;

  private static final int MOST_RELATED = 200_000;

  /** In all the parts of a map together, at about 20 bytes a pair and 2 a value. */
  private static final int MOST_PART_PAIRS = 60_000;

  private static final int MOST_GROUP_VALUES = 600_000;

  private static final List<String> SCRIPTS =
      List.of("page", "scenes", "plots", "heatmap", "tables", "explore");

  /** A map within clusters, between them or of a group. */
  record Part(String name, Fields map, boolean group) {}

  private final Fields result;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Integer> words = new LinkedHashMap<>();

  PageScript(Fields result) {
    this.result = result;
    result.strings("columns").forEach(name -> positions.put(name, positions.size()));
  }

  /** The script knows a part by its place here, counted from 1. */
  static List<Part> parts(Fields result) {
    List<Part> parts = new ArrayList<>();
    for (String name : List.of("within", "between")) {
      if (result.has(name)) {
        parts.add(
            new Part(name.equals("within") ? "Within" : "Between", result.members(name), false));
      }
    }
    result
        .members("by")
        .all()
        .forEach((name, map) -> parts.add(new Part(name, map.members(), true)));
    return parts;
  }

  /** A map's ranked pairs, which for a page go beyond the option top. */
  static Fields pairs(Fields map) {
    return map.members(map.has("_page_pairs") ? "_page_pairs" : "pairs");
  }

  /** The ranks of the pairs that the page holds of the whole map. */
  static int[] held(Fields map) {
    return held(
        map, (int) Math.max(MOST_PAIRS, Math.min(map.integer("pairs_related"), MOST_RELATED)));
  }

  private static int[] held(Fields map, int most) {
    double[] p = pairs(map).numbers("p_adjusted");
    return IntStream.concat(
            IntStream.range(0, Math.min(most, p.length)),
            IntStream.range(most, p.length).filter(k -> Double.isNaN(p[k])).limit(most))
        .toArray();
  }

  /** How many rows of the data the page holds, or counts in its bins. */
  static long rows(Fields result) {
    List<Part> groups = parts(result).stream().filter(Part::group).toList();
    int stride = stride(groups);
    return Stream.concat(Stream.of(new Part("", result, false)), parts(result).stream())
        .mapToLong(
            part ->
                -Math.floorDiv(
                    -part.map.members("_plots").integer("rows"), part.group ? stride : 1))
        .sum();
  }

  /** Many wide groups keep only one row in so many. */
  private static int stride(List<Part> groups) {
    long values =
        groups.stream()
            .map(part -> part.map.members("_plots"))
            .mapToLong(plots -> plots.integer("rows") * plots.members("columns").rows())
            .sum();
    return (int) (1 + Math.max(0, values - 1) / MOST_GROUP_VALUES);
  }

  void write(Markup html) {
    html.open("script", "type", "application/json", "id", "data").verbatim(data()).close();
    html.open("script").verbatim("\n'use strict';\n");
    SCRIPTS.forEach(name -> html.verbatim(Markup.resource(name + ".js")));
    html.close();
  }

  private String data() {
    List<String> names = result.strings("columns");
    List<String> outcomes = result.strings("y");
    List<String> order = result.strings(result.has("order") ? "order" : "columns");
    // Against an outcome the strongest come first; otherwise related columns are neighbours.
    List<String> down =
        outcomes.isEmpty()
            ? order
            : Stream.concat(pairs(result).strings("columns").stream(), order.stream())
                .distinct()
                .filter(name -> !outcomes.contains(name))
                .toList();
    List<Part> parts = parts(result);
    List<Part> groups = parts.stream().filter(Part::group).toList();
    PlotJson plots =
        new PlotJson(
            positions,
            Stream.concat(Stream.of(result), groups.stream().map(Part::map))
                .map(map -> map.members("_plots"))
                .toList());
    int[] held = held(result);
    List<ScriptJson> maps = new ArrayList<>();
    maps.add(plots.add(map(result, held, true).text("name", "All rows"), result, true, 1));
    for (Part part : parts) {
      ScriptJson map = map(part.map, held(part.map, MOST_PART_PAIRS / parts.size()), false);
      maps.add(
          plots.add(
              map.text("name", part.name), part.map, part.group, part.group ? stride(groups) : 1));
    }
    return new ScriptJson()
        .put("names", list(names.stream().map(ScriptJson::string)))
        .put(
            "labels",
            list(names.stream().map(result.members("_labels")::string).map(ScriptJson::string)))
        .put("outcomes", places(outcomes))
        .put("across", places(outcomes.isEmpty() ? order : outcomes))
        .put("down", places(down))
        .text("interval", Words.intervalName(result.number("confidence")))
        .put("colours", list(Arrays.stream(ShapeStyle.values()).map(PageScript::colours)))
        .put("findings", findings(held))
        .put("interactions", plots.interactions(result.members("_plots")))
        .put("maps", list(maps.stream()))
        .put("words", list(words.keySet().stream().map(ScriptJson::string)))
        .toString();
  }

  private static String colours(ShapeStyle shape) {
    return list(
        IntStream.rangeClosed(0, 20).mapToObj(k -> ScriptJson.string(shape.colour(k / 20.0))));
  }

  private String places(List<String> names) {
    return list(names.stream().filter(positions::containsKey).map(positions::get));
  }

  /** A map's pairs. Those of a part have only the numbers that its heatmap and captions need. */
  private ScriptJson map(Fields map, int[] held, boolean whole) {
    Fields table = pairs(map);
    List<PairRow> rows = Arrays.stream(held).mapToObj(k -> new PairRow(table, k)).toList();
    ScriptJson pairs = new ScriptJson();
    for (int end = 0; end < 2; end++) {
      int side = end;
      put(
          pairs,
          end == 0 ? "first" : "second",
          rows,
          k -> Objects.requireNonNull(positions.get(rows.get(k).columns().get(side))));
    }
    MapSummary summary = rows.isEmpty() ? null : new MapSummary(map);
    put(
        pairs,
        "words",
        rows,
        k ->
            words.computeIfAbsent(
                ColumnNames.plain(Objects.requireNonNull(summary).shape(rows.get(k))),
                key -> words.size()));
    put(pairs, "lag", rows, k -> rows.get(k).number("lag"));
    put(
        pairs,
        "varies",
        rows.stream().anyMatch(PairRow::varies) ? rows : List.of(),
        k -> rows.get(k).number("varies"));
    for (String name :
        whole
            ? List.of("strength", "correlation", "spearman")
            : List.of("strength", "correlation")) {
      put(pairs, name, rows, k -> parts(rows.get(k).number(name)));
    }
    if (whole) {
      put(pairs, "n", rows, k -> rows.get(k).number("n"));
      put(pairs, "low", rows, k -> end(rows.get(k), "interval", 0));
      put(pairs, "high", rows, k -> end(rows.get(k), "interval", 1));
      put(pairs, "strength_low", rows, k -> end(rows.get(k), "strength_interval", 0));
      put(pairs, "strength_high", rows, k -> end(rows.get(k), "strength_interval", 1));
      pairs.put("p", list(rows.stream().map(row -> p(row.number("p_adjusted")))));
    }
    StringBuilder shapes = new StringBuilder();
    rows.forEach(row -> shapes.append(shape(row)));
    Set<String> own = Set.copyOf(map.strings("columns"));
    long d = own.size();
    long outcomes = map.strings("y").stream().filter(own::contains).count();
    long size = outcomes == 0 ? d * (d - 1) / 2 : outcomes * (d - outcomes);
    long untested = rows.stream().filter(row -> Double.isNaN(row.number("p_adjusted"))).count();
    boolean restIsChance =
        rows.stream().filter(PairRow::related).count() >= map.integer("pairs_related")
            && (rows.size() == size || untested + map.integer("pairs_tested") >= size);
    return new ScriptJson()
        .put("pairs", pairs)
        .text("shapes", shapes.toString())
        .put("restIsChance", restIsChance)
        .put(
            "absent",
            places(
                result.strings("columns").stream().filter(name -> !own.contains(name)).toList()));
  }

  /** The place of a pair's shape in the script's list, which ends with the untested. */
  private static int shape(PairRow pair) {
    List<ShapeStyle> shapes = List.of(ShapeStyle.values());
    return Double.isNaN(pair.number("p_adjusted")) ? shapes.size() : shapes.indexOf(pair.shape());
  }

  /** Adds a measure, unless no pair has it. */
  private static void put(
      ScriptJson pairs, String name, List<PairRow> rows, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, rows.size()).mapToDouble(value).toArray();
    if (!Arrays.stream(values).allMatch(Double::isNaN)) {
      pairs.put(name, integers(values));
    }
  }

  /** In 10,000ths, cut towards 0, so that rounding again gives the two decimals of the text. */
  private static double parts(double value) {
    return Math.copySign(Math.floor(Math.abs(value) * 1e4 + 1e-9), value);
  }

  private static double end(PairRow pair, String interval, int end) {
    double[] ends = pair.ends(interval);
    return ends.length == 2 ? parts(ends[end]) : Double.NaN;
  }

  private static String p(double p) {
    String text = Words.p(p, false);
    return text.isEmpty() ? "null" : text.startsWith("<") ? "0" : text;
  }

  /** What explains, reverses or leads each related pair. */
  private ScriptJson findings(int[] held) {
    ScriptJson findings = new ScriptJson();
    Fields table = pairs(result);
    LagAnswer lags = held.length == 0 ? null : new LagAnswer(new MapSummary(result));
    for (int k = 0; lags != null && k < held.length; k++) {
      PairRow pair = new PairRow(table, held[k]);
      String leader = lags.leader(pair);
      String text =
          Words.sentences(leader.isEmpty() ? "" : "The leader is " + leader + ".", pair.finding());
      if (!text.isEmpty()) {
        findings.put(
            k,
            new ScriptJson()
                .text("link", pair.word("link"))
                .put("explained", places(pair.names("explained_by")))
                .put("reversed", places(pair.names("reversed_by")))
                .text("text", ColumnNames.plain(text)));
      }
    }
    return findings;
  }
}
