package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;
import static org.jointdep.internal.present.Words.sentences;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.RowDependence;
import org.jointdep.internal.plot.ShapeStyle;
import org.jointdep.internal.present.Document.Reading;

/** The dependence map: its pairs, what explains them, what a correlation misses, and the whole. */
final class MapAnswer implements Answer {
  private static final int CHANCE_ROWS = 3;
  private static final int CLOSER_COLUMNS = 4;
  private static final int PLOTTED_CHANGES = 2;

  /** On a screen, the pairs' own numbers of rows are shown if one has under this share of all. */
  private static final double NEARLY_ALL = 0.95;

  /** These remarks of the index are about I and I*, which the map does not show. */
  private static final List<String> UNSHOWN =
      Stream.of(NoticeCode.AREAS_LEFT_OUT, NoticeCode.INDEX_ABOVE_ONE, NoticeCode.INDEX_BIASED)
          .map(Fields::word)
          .toList();

  private final Fields result;
  private final MapSummary map;
  private final MapFigures figures;
  private final ClusterAnswer clusters;
  private final GroupsAnswer groups;
  private final LagAnswer lags;

  MapAnswer(Fields result) {
    this.result = result;
    map = new MapSummary(result);
    figures = new MapFigures(result);
    clusters = new ClusterAnswer(map);
    groups = new GroupsAnswer(map);
    lags = new LagAnswer(map);
  }

  @Override
  public String summary() {
    String conflict = clusters.summary();
    return sentences(
        conflict,
        (conflict.isEmpty() ? "" : "Over all rows: ") + map.sentence(),
        lags.summary(),
        groups.summary(),
        map.reversal(),
        map.question.design());
  }

  @Override
  public void write(Document document) {
    boolean brief = map.single() && !document.detailed();
    pairs(document, brief);
    figures.network(document);
    clusters.write(document);
    lags.write(document);
    groups.write(document);
    selected(document);
    explained(document);
    if (!brief) {
      missed(document);
      interactions(document);
      whole(document);
    }
    figures.everyPair(document);
    closerLook(document);
    figures.script(document);
  }

  /** The direct links lead. Those that are explained have a table of their own. */
  private void pairs(Document document, boolean brief) {
    boolean sorted = map.related > 1 && map.linked("direct").findAny().isPresent();
    int room = document.rows(8, 25);
    boolean all = map.tested <= room || map.related == 0;
    List<PairRow> listed =
        Stream.concat(
                map.linked("direct"),
                (all ? map.pairs() : map.found())
                    .filter(row -> !List.of("direct", "explained").contains(row.word("link"))))
            .limit(map.tested <= room || map.related > 0 ? room : Math.min(room, CHANCE_ROWS))
            .toList();
    if (!brief) {
      document.heading("pairs", "Which pairs are related" + (sorted ? " directly?" : "?"));
    }
    figures.heatmap(document);
    figures.pairs(document, "leading");
    double least = (document.isPage() ? 1 : NEARLY_ALL) * result.number("n");
    boolean gaps = listed.stream().anyMatch(row -> row.number("n") < least);
    boolean bounded = result.members("pairs").has("strength_interval");
    boolean signed = (document.detailed() && !document.isPage()) || map.single() || !bounded;
    boolean unsure = listed.stream().anyMatch(row -> row.word("link").equals("unsure"));
    String interval = Words.intervalName(result.number("confidence"));
    int decimals = document.decimals(2);
    map.table(listed, PairRow::columns)
        .numbers("Strength", row -> document.fixed(row.strength(), 2))
        .numbers(interval, row -> Words.interval(row.ends("strength_interval"), decimals))
        .words("Shape", map::shape)
        .words("Leader", lags::leader)
        .words("Link", row -> unsure ? row.word("link") : "")
        .numbers("Correlation", row -> signed ? document.fixed(row.number("correlation"), 2) : "")
        .numbers(interval, row -> bounded ? "" : Words.interval(row.ends("interval"), decimals))
        .numbers("Spearman", row -> document.fixed(row.number("spearman"), 2))
        .numbers("Rows", row -> gaps ? count((long) row.number("n")) : "")
        .numbers(map.single() ? "p" : "Adjusted p", row -> Words.p(row.number("p_adjusted"), false))
        .writeTo(document);
    String reason = reason(sorted ? "Direct links: " : "Links were not sorted: ", "direct_reason");
    document.note(
        sentences(
            scale(listed),
            map.directions(listed),
            varying(listed, document.dialect),
            map.tested == 1
                ? ""
                : "Related: adjusted p ≤ 0.05 ("
                    + (result.string("adjust").equals("holm") ? "Holm" : "false discovery rate")
                    + (sorted ? "). Direct: other columns do not explain it." : ").")
                    + (unsure ? " Unsure: they may." : ""),
            listed.stream().anyMatch(MapAnswer::looksRelated)
                ? "An interval can exclude 0 where there is no evidence, since only the p-value is adjusted for all the "
                    + (map.tested == 1 ? "shapes" : "pairs and shapes")
                    + " that were tried."
                : "",
            listed.stream()
                    .anyMatch(
                        row ->
                            row.related()
                                && row.ends("strength_interval").length == 2
                                && row.ends("strength_interval")[0] == 0)
                ? "An interval can reach 0 for a related pair, since it is computed apart from the test."
                : "",
            map.related > 1 ? reason : "",
            copies(),
            unlisted(listed, document)));
  }

  private static boolean looksRelated(PairRow row) {
    return !row.related()
        && Stream.of(row.ends("interval"), row.ends("strength_interval"))
            .anyMatch(ends -> ends.length == 2 && ends[0] * ends[1] > 0);
  }

  /** What the strength is and assumes, and why Spearman's coefficient may differ. */
  private String scale(List<PairRow> listed) {
    boolean ranked = listed.stream().anyMatch(row -> !Double.isNaN(row.number("spearman")));
    boolean fitted =
        listed.stream()
            .anyMatch(
                row ->
                    !row.varies()
                        && (!row.signed() || row.strength() > Math.abs(row.value()) + 0.01)
                        && row.strength() > 0);
    boolean altered = !map.question.conditions().isEmpty() || result.has("time");
    return "Strength is a latent normal (polychoric, polyserial) correlation, unsigned"
        + (fitted ? ", and fitted to any curve or categories." : ".")
        + " It assumes normal variables behind the columns"
        + (!ranked
            ? "."
            : altered
                ? ". Spearman's is of the columns as they are, with nothing allowed for."
                : "; ties can put it above Spearman's.");
  }

  private String varying(List<PairRow> listed, Dialect dialect) {
    return listed.stream().noneMatch(PairRow::varies)
        ? ""
        : ("A varying trend differs with " + map.question.varied())
            + ", so one correlation does not describe it; "
            + (dialect.option("by", List.of(map.question.conditioned().get(0)))
                + ", used instead, shows each.");
  }

  private String copies() {
    List<String> sets = map.equivalent.stream().map(set -> ColumnNames.and(set, 6)).toList();
    return sets.isEmpty()
        ? ""
        : "These only recode each other, so the first stands for the rest: "
            + String.join("; ", sets.subList(0, Math.min(6, sets.size())))
            + (sets.size() > 6 ? "; and " + count(sets.size() - 6, "more set") + "." : ".");
  }

  private String unlisted(List<PairRow> listed, Document document) {
    Dialect dialect = document.dialect;
    long rest = map.tested - listed.size();
    long related = map.related - listed.stream().filter(PairRow::related).count();
    boolean whole = result.members("pairs").rows() >= map.tested;
    return rest <= 0
        ? ""
        : ("Not shown: " + count(rest, "pair") + ", ")
            + ((related == 0 ? "none" : count(related)) + " of them related")
            + (document.isPage()
                ? "; see “Look up any pair” below."
                : whole
                    ? "; "
                        + (dialect == Dialect.COMMAND ? "jointdep map " : "")
                        + dialect.table("pairs")
                        + " has all."
                    : ".");
  }

  private void selected(Document document) {
    Fields chosen = result.members("selected");
    if (chosen.rows() == 0 || map.single()) {
      return;
    }
    String outcome = ColumnNames.and(result.strings("y"), 4);
    document.heading("selected", "Which few columns say most about " + outcome + "?");
    List<String> entries =
        PrintedTable.rowsOf(
            chosen.rows(),
            k ->
                ColumnNames.of(chosen.strings("column").get(k))
                    + (" (" + document.fixed(chosen.numbers("gain")[k], 2) + ")"));
    document.note(
        "In order of entry, with the share of the variance in ranks that each adds: "
            + String.join(", ", entries)
            + ". A near copy of a chosen column is passed over.");
  }

  /** A pair as it is alone, and given the columns that explain or reverse it. */
  private record Change(PairRow pair, String kind, double alone, double then) {}

  private void explained(Document document) {
    List<PairRow> reversed = map.reversals();
    List<Change> changes = new ArrayList<>();
    List<PairRow> turned = reversed.stream().limit(document.rows(2, 15)).toList();
    for (PairRow pair :
        map.linked("explained")
            .filter(one -> !turned.contains(one))
            .limit(document.rows(4 - turned.size(), 25))
            .toList()) {
      PairRow left = new PairRow(pair.table().members("remaining"), pair.row());
      double then = left.number(pair.signed() ? "correlation" : "strength");
      changes.add(new Change(pair, "explained", pair.value(), then));
    }
    for (PairRow pair : turned) {
      changes.add(
          new Change(pair, "reversed", pair.number("correlation"), pair.number("_reversed")));
    }
    if (changes.isEmpty()) {
      return;
    }
    document.heading("explained", "What do other columns explain or reverse?");
    figures.changes(
        document,
        Stream.of("reversed", "explained")
            .flatMap(
                kind ->
                    changes.stream().filter(one -> one.kind.equals(kind)).limit(PLOTTED_CHANGES))
            .map(Change::pair)
            .toList());
    map.table(changes, change -> change.pair.columns())
        .numbers("Alone", change -> document.fixed(change.alone, 2))
        .numbers("Given", change -> document.fixed(change.then, 2))
        .words("", c -> c.kind + " by " + ColumnNames.list(c.pair.names(c.kind + "_by")))
        .writeTo(document);
    long unsure = map.linked("unsure").count();
    document.note(
        (result.members("pairs").rows() < map.related ? "Among the leading pairs: " : "In all: ")
            + (count(map.linked("explained").count()) + " explained, ")
            + (count(unsure) + " unsure, " + count(reversed.size()) + " reversed.")
            + (reversed.isEmpty() ? "" : " Either sign may be the one you need."));
  }

  private void missed(Document document) {
    List<PairRow> missed =
        map.found()
            .filter(
                row ->
                    row.shape().missed(row.strength(), row.number("correlation")) && !row.varies())
            .sorted(
                Comparator.comparingDouble(
                    row -> -ShapeStyle.unexplained(row.strength(), row.number("correlation"))))
            .toList();
    List<PairRow> shown = missed.stream().limit(document.rows(3, 15)).toList();
    if (shown.isEmpty()) {
      return;
    }
    document.heading("missed", "What would a correlation miss or understate?");
    figures.pairs(document, "missed");
    map.table(shown, PairRow::columns)
        .numbers("Strength", row -> document.fixed(row.strength(), 2))
        .words("Shape", PairRow::verdict)
        .numbers("Correlation", row -> document.fixed(row.number("correlation"), 2))
        .numbers(
            Words.intervalName(result.number("confidence")),
            row -> Words.interval(row.ends("interval"), document.decimals(2)))
        .numbers("Spearman", row -> document.fixed(row.number("spearman"), 2))
        .writeTo(document);
    StringBuilder note = new StringBuilder();
    for (ShapeStyle shape : shown.stream().map(PairRow::shape).distinct().sorted().toList()) {
      note.append(
          switch (shape) {
            case CURVED -> "Curved: the link turns. ";
            case SPREAD -> "Spread: one column's scatter changes with the other. ";
            case PATTERN -> "Pattern: no simple curve. ";
            default -> "";
          });
    }
    int more = missed.size() - shown.size();
    document.note(
        note
            + "Clumps of rows can do this: see the plot."
            + (more > 0 ? " Not shown: " + count(more) + " more." : ""));
  }

  private void interactions(Document document) {
    if (map.interactions.isEmpty()) {
      return;
    }
    Fields table = result.members("interactions");
    document.heading("interactions", "Does a link change with a third column?");
    figures.interactions(document);
    new PrintedTable.Of<>("triples", map.interactions.stream().limit(document.rows(0, 12)).toList())
        .words("Columns", k -> ColumnNames.list(map.triple(k)))
        .numbers("Adjusted p", k -> Words.p(table.numbers("p_adjusted")[k], false))
        .writeTo(document);
    int found = map.interactions.size();
    int first = map.interactions.get(0);
    boolean cut = found == table.rows() && found < result.integer("interactions_tested");
    document.note(
        sentences(
            (cut ? "At least " : "")
                + (count(found) + " of " + count(result.integer("interactions_tested"), "triple"))
                + (found == 1 ? " interacts: " : " interact, most clearly ")
                + (ColumnNames.and(map.triple(first)) + " (adjusted ")
                + (Words.pIs(table.numbers("p_adjusted")[first], false) + ")."),
            reason("", "interactions_reason")));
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
    String note =
        sentences(
            index.calibrated()
                ? "The index is the joint dependence of "
                    + (count(measured.integer("d"), "ordered column") + " on ")
                    + (count(measured.integer("n"), "complete row") + ", from 0 to 1.")
                : reason("No calibrated index: ", "index_reason"),
            !map.interactions.isEmpty() || result.integer("d") < 3
                ? ""
                : triples == 0
                    ? reason("Interactions were not sought: ", "interactions_reason")
                    : ("There is no evidence of an interaction in " + count(triples, "triple"))
                        // Results from before there were notices tried no categories.
                        + (result.has("notices") ? ". " : " of ordered columns. ")
                        + reason("", "interactions_reason"));
    if (!note.isEmpty()) {
      document.note(note);
    }
    List<String> codes = measured.members("notices").strings("code");
    List<String> said = result.members("notices").strings("code");
    List<String> texts = measured.strings("warnings");
    for (int k = 0; k < texts.size(); k++) {
      String code = k < codes.size() ? codes.get(k) : "";
      if (!UNSHOWN.contains(code) && !said.contains(code) && !NextCall.answers(code)) {
        document.warn(texts.get(k));
      }
    }
  }

  private String reason(String opening, String field) {
    String why = ColumnNames.printable(result.string(field));
    return why.isEmpty() || opening.isEmpty()
        ? why
        : opening + why.substring(0, 1).toLowerCase(Locale.ROOT) + why.substring(1);
  }

  /** The AUK takes independent rows as they are, so it is offered for no other question. */
  private void closerLook(Document document) {
    Fields kinds = result.members("kinds");
    NextCall next = new NextCall(result, document.dialect);
    boolean plain =
        map.question.conditions().isEmpty()
            && map.question.design().isEmpty()
            && result.members("notices").strings("code").stream().noneMatch(NextCall::answers);
    List<String> columns =
        Stream.concat(map.found().map(PairRow::columns), map.interactions.stream().map(map::triple))
            .filter(
                set ->
                    set.stream()
                        .noneMatch(
                            name ->
                                kinds.string(name).equals("unordered")
                                    || RowDependence.isIdentifier(name, "")))
            .flatMap(List::stream)
            .distinct()
            .limit(plain && !map.single() ? CLOSER_COLUMNS : 0)
            .toList();
    String plots = document.isPage() ? "" : "For plots, use " + document.dialect.plots() + ".";
    if (columns.isEmpty()) {
      if (!document.isPage()) {
        document.paragraph(plots);
      }
      return;
    } else if (document.isPage()) {
      document.heading("closer", "How to take a closer look");
    }
    document.paragraph(sentences(plots, "For a closer look at a few ordered columns together:"));
    boolean gaps =
        result.integer("dropped_rows") > 0
            || map.pairs().anyMatch(row -> row.number("n") < result.number("n"));
    document.code(next.analysis(columns, gaps));
  }
}
