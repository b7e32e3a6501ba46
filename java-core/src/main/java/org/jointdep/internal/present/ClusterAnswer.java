package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;
import org.jspecify.annotations.Nullable;

/** A map's pairs overall, within clusters and between them, side by side. */
final class ClusterAnswer implements Answer {
  /** So many leading pairs of each map are compared. */
  private static final int MOST_COMPARED = 1_000;

  private static final List<String> NAMES = List.of("overall", "within", "between");

  private final MapSummary map;
  private final List<MapSummary> maps = new ArrayList<>();
  private final List<Views> pairs;

  /** One pair in each of the three maps, or null where a map does not have it. */
  private record Views(List<String> columns, List<@Nullable PairRow> rows) {
    /**
     * How far the maps disagree, or 0. A link that a part only fails to confirm is no disagreement,
     * unless the intervals are apart; one that the overall map hides is.
     */
    double conflict() {
      double most = 0;
      for (int a = 0; a < 2; a++) {
        for (int b = a + 1; b < 3; b++) {
          PairRow one = rows.get(a);
          PairRow other = rows.get(b);
          if (one == null || other == null || Double.isNaN(one.value() + other.value())) {
            continue;
          }
          boolean signed = one.signed() && other.signed();
          double[] x = one.ends(signed ? "interval" : "strength_interval");
          double[] y = other.ends(signed ? "interval" : "strength_interval");
          boolean apart = x.length + y.length == 4 && (x[1] < y[0] || y[1] < x[0]);
          boolean clash =
              one.related() == other.related()
                  ? one.related() && signed && one.value() * other.value() < 0
                  : apart || (a == 0 && other.related());
          double gap = signed ? one.value() - other.value() : one.strength() - other.strength();
          most = Math.max(most, clash ? Math.abs(gap) + Double.MIN_NORMAL : 0);
        }
      }
      return most;
    }
  }

  ClusterAnswer(MapSummary map) {
    this.map = map;
    Map<Set<String>, Views> views = new LinkedHashMap<>();
    if (map.result.has("within") || map.result.has("between")) {
      maps.add(map);
      NAMES.subList(1, 3).forEach(name -> maps.add(new MapSummary(map.result.members(name))));
    }
    maps.stream()
        .flatMap(part -> part.pairs().limit(MOST_COMPARED))
        .forEach(
            pair ->
                views.putIfAbsent(
                    Set.copyOf(pair.columns()),
                    new Views(pair.columns(), Arrays.asList(new PairRow[3]))));
    for (int k = 0; k < maps.size(); k++) {
      int part = k;
      maps.get(k)
          .pairs()
          .forEach(
              pair -> {
                Views same = views.get(Set.copyOf(pair.columns()));
                if (same != null) {
                  same.rows.set(part, pair);
                }
              });
    }
    pairs = views.values().stream().sorted(Comparator.comparingDouble(v -> -v.conflict())).toList();
  }

  /** The clearest disagreement, or nothing. */
  @Override
  public String summary() {
    long conflicts = pairs.stream().filter(pair -> pair.conflict() > 0).count();
    if (conflicts == 0) {
      return "";
    }
    List<String> said = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      PairRow row = pairs.get(0).rows.get(k);
      if (row != null && !Double.isNaN(row.value())) {
        String verdict = row.shape() == ShapeStyle.CATEGORIES ? "related" : row.verdict();
        said.add(Words.fixed(row.value(), 2) + " " + NAMES.get(k) + " (" + verdict + ")");
      }
    }
    return "The answers overall, within clusters and between them disagree"
        + (conflicts == 1 ? ": " : " for " + count(conflicts, "pair") + ", most of all: ")
        + (ColumnNames.and(pairs.get(0).columns) + " have " + String.join(", ", said) + ".");
  }

  @Override
  public void write(Document document) {
    if (maps.isEmpty()) {
      return;
    }
    String name = ColumnNames.and(map.result.strings("cluster"), 4);
    document.heading("clusters", "And within and between the clusters of " + name + "?");
    new MapFigures(map.result).parts(document, false, pairs.stream().map(Views::columns).toList());
    PrintedTable.Of<Views> table =
        map.table(pairs.stream().limit(document.rows(6, 25)).toList(), Views::columns);
    List<String> counts = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int part = k;
      table.numbers(
          List.of("Overall ", "Within ", "Between ").get(k),
          views -> {
            PairRow row = views.rows.get(part);
            return row == null ? "" : document.fixed(row.value(), 2) + (row.related() ? "*" : " ");
          });
      if (maps.get(k).tested > 0) {
        counts.add(
            count(maps.get(k).related) + " of " + count(maps.get(k).tested) + " " + NAMES.get(k));
      }
    }
    table.writeTo(document);
    document.note(
        "Within compares rows of one cluster, and between compares the clusters' means. The numbers are correlations, or strengths where a link has no direction. * Related: "
            + (String.join(", ", counts) + "."));
    for (int k = 1; k < 3; k++) {
      Fields part = maps.get(k).result;
      String which = k == 1 ? "Within: " : "Between: ";
      if (!part.strings("warnings").isEmpty()) {
        document.note(which + ColumnNames.printable(String.join(" ", part.strings("warnings"))));
      }
    }
  }
}
