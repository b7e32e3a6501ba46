package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;
import org.jointdep.internal.present.Document.Reading;

/** The dependence map: its pairs, what a correlation would miss, interactions, and the whole. */
final class MapAnswer implements Answer {
  private static final int CHANCE_ROWS = 3;
  private static final int CLOSER_COLUMNS = 4;

  private final Fields result;
  private final MapSummary map;
  private final MapFigures figures;

  MapAnswer(Fields result) {
    this.result = result;
    map = new MapSummary(result);
    figures = new MapFigures(result);
  }

  @Override
  public String summary() {
    return map.sentence();
  }

  @Override
  public List<Fields> parts() {
    // Warnings about the data are in both, and so stay under the answer.
    return List.of(result.members("index"), result.members("test"), result.members("test"));
  }

  @Override
  public void write(Document document) {

    document.heading("pairs", "Which pairs are related?");
    figures.heatmap(document);
    int room = document.rows(10, 25);
    boolean all = map.tested <= room;
    List<PairRow> listed =
        map.pairs()
            .limit(all ? room : Math.min(room, map.related > 0 ? map.related : CHANCE_ROWS))
            .toList();
    figures.pairs(document, "leading");
    table(document, listed);
    document.note(legend(listed, document.dialect).strip() + map.directions(listed));
    missed(document, listed);
    interactions(document);
    whole(document);
    closerLook(document);
    figures.script(document);
  }

  private void table(Document document, List<PairRow> rows) {
    List<String> y = result.strings("y");
    boolean gaps = rows.stream().anyMatch(row -> row.number("n") != result.number("n"));
    new PrintedTable.Of<>("subsets", rows)
        .words(
            y.size() == 1 ? "With " + ColumnNames.of(y.get(0)) : "Columns",
            row -> ColumnNames.list(map.others(row)))
        .numbers("Strength", row -> document.fixed(row.strength(), 2))
        .words("Shape", PairRow::verdict)
        .numbers("Correlation", row -> document.fixed(row.number("correlation"), 2))
        .numbers(
            Words.intervalName(result.number("confidence")),
            row -> Words.interval(row.interval(), document.decimals(2)))
        .numbers("Rows", row -> gaps ? count((long) row.number("n")) : "")
        .numbers("Adjusted p", row -> Words.p(row.number("p_adjusted"), false))
        .writeTo(document);
  }

  private String legend(List<PairRow> listed, Dialect dialect) {
    long rest = map.tested - listed.size();
    long related = map.related - listed.stream().filter(PairRow::related).count();
    boolean conditional = !new QuestionWords(result).conditions().isEmpty();
    return "Strength runs from 0 to 1 for a link of any shape"
        + (conditional ? " that is left" + new QuestionWords(result).conditions() : "")
        + (listed.stream().allMatch(row -> Double.isNaN(row.number("correlation")))
            ? ". "
            : "; the correlation is by ranks, corrected for ties. ")
        + (map.tested == 1
            ? ""
            : "Related means an adjusted p of at most 0.05 ("
                + (result.string("adjust").equals("holm") ? "Holm" : "false discovery rate")
                + ").")
        + (rest <= 0
            ? ""
            : (" Not shown: " + count(rest, "pair") + ", ")
                + ((related == 0 ? "none" : count(related)) + " of them related")
                + (map.pairs().count() < map.tested
                    ? "."
                    : "; " + dialect.table("pairs") + " has all."));
  }

  private void missed(Document document, List<PairRow> listed) {
    List<PairRow> missed =
        map.found()
            .filter(row -> row.shape().missed())
            .sorted(
                Comparator.comparingDouble(
                    row -> -ShapeStyle.unexplained(row.strength(), row.number("correlation"))))
            .toList();
    // A screen has no room to repeat a row.
    List<PairRow> further =
        missed.stream().filter(row -> document.isPage() || !listed.contains(row)).toList();
    List<PairRow> shown = further.stream().limit(Math.min(15, document.rows(4, 15))).toList();
    if (!shown.isEmpty()) {
      String what = further.size() < missed.size() ? "What else" : "What";
      document.heading("missed", what + " would a correlation miss or understate?");
      figures.pairs(document, "missed");
      table(document, shown);
    }
    StringBuilder note =
        new StringBuilder(
            shown.isEmpty()
                ? "A correlation would miss or understate " + missed.size() + " of these. "
                : "");
    for (ShapeStyle shape : missed.stream().map(PairRow::shape).distinct().sorted().toList()) {
      note.append(
          switch (shape) {
            case CURVED -> "Curved: the link turns, or is much tighter over part of the range. ";
            case SPREAD -> "Spread: extreme values come together, or avoid each other. ";
            default -> "Pattern: neither a curve nor a spread, and often clusters. ";
          });
    }
    if (!missed.isEmpty()) {
      int more = further.size() - shown.size();
      document.note(
          note
              + "One isolated cluster of rows can give a high strength, so look at the plot."
              + (more > 0 ? " Not shown: " + count(more) + " more." : ""));
    }
  }

  private void interactions(Document document) {
    if (map.interactions.isEmpty()) {
      return;
    }
    Fields table = result.members("interactions");
    List<Integer> shown = map.interactions.stream().limit(document.rows(3, 12)).toList();
    document.heading("interactions", "Does a link change with a third column?");
    figures.interactions(document);
    new PrintedTable.Of<>("triples", shown)
        .words("Columns", k -> ColumnNames.list(map.triple(k)))
        .numbers("Adjusted p", k -> Words.p(table.numbers("p_adjusted")[k], false))
        .writeTo(document);
    int found = map.interactions.size();
    boolean cut = found == table.rows() && found < result.integer("interactions_tested");
    document.note(
        (cut ? "At least " : "")
            + (count(found) + " of " + count(result.integer("interactions_tested"), "triple"))
            + (found == 1 ? " interacts" : " interact")
            + ": the link between two of the columns changes with the third.");
  }

  private void whole(Document document) {
    document.heading("whole", "And taken together?");
    List<Reading> readings = new ArrayList<>(List.of(map.test.reading("Overall p-value")));
    Fields measured = result.members("index");
    IndexAnswer index = new IndexAnswer(measured, !map.test.dependent());
    if (index.calibrated()) {
      readings.add(index.reading("Calibrated index"));
    }
    document.readings(readings);
    long triples = result.integer("interactions_tested");
    Stream<String> remarks =
        Stream.of(
            index.calibrated()
                ? "The index is the joint dependence of "
                    + (count(measured.integer("d"), "ordered column") + " on ")
                    + (count(measured.integer("n"), "complete row") + ", from 0 to 1.")
                : reason("No calibrated index: ", "index_reason"),
            map.interactions.isEmpty() && triples > 0
                ? "There is no evidence of an interaction in " + count(triples, "triple") + "."
                : result.integer("d") < 3
                    ? ""
                    : reason("Interactions were not sought: ", "interactions_reason"));
    String note = String.join(" ", remarks.filter(remark -> !remark.isEmpty()).toList());
    if (!note.isEmpty()) {
      document.note(note);
    }
    // The index's remarks on I and I* qualify numbers that the map does not show.
    measured.strings("warnings").stream()
        .filter(warning -> !warning.contains("I*"))
        .forEach(document::warn);
  }

  private String reason(String opening, String field) {
    String why = ColumnNames.printable(result.string(field));
    return why.isEmpty() ? "" : opening + Character.toLowerCase(why.charAt(0)) + why.substring(1);
  }

  private void closerLook(Document document) {
    Fields kinds = result.members("kinds");
    List<String> columns =
        Stream.concat(map.found().map(PairRow::columns), map.interactions.stream().map(map::triple))
            .filter(set -> set.stream().noneMatch(c -> kinds.string(c).equals("unordered")))
            .flatMap(List::stream)
            .distinct()
            .limit(CLOSER_COLUMNS)
            .toList();
    boolean conditional = !new QuestionWords(result).conditions().isEmpty();
    String plots =
        document.isPage()
            ? ""
            : "For the heatmap and plots, use " + document.dialect.plots() + ". ";
    if (columns.isEmpty() && document.isPage()) {
      return;
    } else if (document.isPage()) {
      document.heading("closer", "How to take a closer look");
    }
    if (columns.isEmpty()) {
      document.paragraph(plots.strip());
      return;
    }
    document.paragraph(
        plots
            + "For a closer look at how a few ordered columns depend jointly"
            + (conditional ? ", though with no strata and nothing allowed for:" : ":"));
    boolean gaps =
        result.integer("dropped_rows") > 0
            || map.pairs().anyMatch(row -> row.number("n") < result.number("n"));
    String source = result.has("_source") ? result.string("_source") : "FILE";
    String path =
        result.strings("_command").stream()
            .filter(w -> w.endsWith(source))
            .findFirst()
            .orElse(source);
    document.code(document.dialect.analysis(path, columns, gaps));
  }
}
