package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;
import static org.jointdep.internal.present.Words.count;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;

/** The groups that {@code by} makes, and the links that differ between them. */
record GroupsAnswer(MapSummary map) implements Answer {
  /** With more groups, a row shows only its lowest and its highest. */
  private static final int MOST_SIDE_BY_SIDE = 8;

  private Fields table() {
    return map.result.members("differences");
  }

  private List<PairRow> differing() {
    return IntStream.range(0, table().rows())
        .mapToObj(k -> new PairRow(table(), k))
        .filter(row -> row.number("p_adjusted") <= Words.ALPHA)
        .toList();
  }

  private String groups() {
    return "the groups of " + ColumnNames.and(map.result.strings("_by"), 4);
  }

  private double value(PairRow pair, String group) {
    return new PairRow(table().members("correlations"), pair.row()).number(group);
  }

  /** Says "from 0.12 in A to 0.67 in B". */
  private String range(PairRow pair) {
    List<String> ends =
        table().members("correlations").all().keySet().stream()
            .filter(group -> !Double.isNaN(value(pair, group)))
            .sorted(Comparator.comparingDouble(group -> value(pair, group)))
            .map(group -> Words.fixed(value(pair, group), 2) + " in " + ColumnNames.of(group))
            .toList();
    return ends.isEmpty() ? "" : "from " + ends.get(0) + " to " + ends.get(ends.size() - 1);
  }

  @Override
  public String summary() {
    List<PairRow> differing = differing();
    if (differing.isEmpty()) {
      return table().rows() == 0
          ? ""
          : "There is no evidence that a link differs between " + groups() + ".";
    }
    int found = differing.size();
    PairRow first = differing.get(0);
    return (found == table().rows() && found < map.tested ? "At least " : "")
        + (count(found, "link") + (found == 1 ? " differs" : " differ") + " between " + groups())
        + (found == 1 ? ": " : ", most clearly ")
        + (ColumnNames.and(first.columns()) + " (" + range(first) + ").");
  }

  @Override
  public void write(Document document) {
    Fields by = map.result.members("by");
    if (by.all().isEmpty()) {
      return;
    }
    document.heading("groups", "Do links differ between " + groups() + "?");
    int shown = Math.min(table().rows(), Math.max(1, differing().size()));
    new MapFigures(map.result)
        .parts(document, true, PrintedTable.rowsOf(shown, table().get("columns")::stringsAt));
    PrintedTable.Of<PairRow> table =
        map.table(
            PrintedTable.rowsOf(
                Math.min(shown, document.rows(4, 25)), k -> new PairRow(table(), k)),
            PairRow::columns);
    if (by.all().size() > MOST_SIDE_BY_SIDE) {
      table.words("Range", this::range);
    } else {
      boolean alike =
          by.all().keySet().stream().map(group -> ColumnNames.cut(group, 16)).distinct().count()
              < by.all().size();
      for (String group : by.all().keySet()) {
        table.numbers(
            ColumnNames.of(document.isPage() || alike ? group : ColumnNames.cut(group, 16)),
            row -> document.fixed(value(row, group), 2));
      }
    }
    table.numbers("Adjusted p", row -> Words.p(row.number("p_adjusted"), false)).writeTo(document);
    String counts =
        by.all().keySet().stream()
            .limit(document.rows(MOST_SIDE_BY_SIDE, Integer.MAX_VALUE))
            .map(
                group -> {
                  Fields own = by.members(group);
                  return (count(own.integer("pairs_related")) + " of ")
                      + (count(own.integer("pairs_tested")) + " in " + ColumnNames.of(group))
                      + (" (" + count(own.integer("n"), "row") + ")");
                })
            .collect(joining(", "));
    document.note(
        "These are correlations, or strengths for categories, and p is for their difference or that of the shapes. The other tables pool the groups. Related pairs: "
            + (counts + "; " + document.dialect.field("by") + " has each group's map."));
  }
}
