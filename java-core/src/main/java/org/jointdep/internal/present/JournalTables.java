package org.jointdep.internal.present;

import static org.jointdep.internal.present.Manuscript.italic;
import static org.jointdep.internal.present.Words.count;
import static org.jointdep.internal.present.Words.sentences;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Manuscript.Column;
import org.jointdep.internal.present.Manuscript.Table;

/** The tables that a paper would print of a result. */
final class JournalTables {
  /** The pairs of twelve variables. Beyond them, those that may be chance are left out. */
  private static final int ALL_UP_TO = 66;

  private static final int MOST_ROWS = 500;
  private static final int ROWS_OF_CHANCE = 10;
  private static final String ADJUSTED = "Adjusted " + italic("p");

  private final Fields result;
  private final List<Table> tables = new ArrayList<>();

  /** Builds a table column by column. A column that no row fills is left out. */
  private final class Builder<T> {
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    Builder(List<T> rows) {
      this.rows = rows;
    }

    Builder<T> words(String heading, Function<T, String> cell) {
      return add(new Column(heading, false, rows.stream().map(cell).toList()));
    }

    Builder<T> numbers(String heading, Function<T, String> cell) {
      return add(
          new Column(
              heading, true, rows.stream().map(cell).map(s -> s.replace('-', '−')).toList()));
    }

    private Builder<T> add(Column column) {
      if (!column.cells().stream().allMatch(String::isEmpty)) {
        columns.add(column);
      }
      return this;
    }

    void finish(String caption, String... notes) {
      String note = sentences(notes);
      if (!columns.isEmpty()) {
        tables.add(new Table(caption, columns, note.isEmpty() ? "" : italic("Note.") + " " + note));
      }
    }
  }

  JournalTables(Fields result) {
    this.result = result;
  }

  List<Table> all() {
    switch (result.kind()) {
      case "map" -> map();
      case "dependence", "test" -> test(result);
      case "index", "auk" -> index(result);
      case "subsets" -> subsets(result);
      case "analyze" -> {
        index(result.members("index"));
        test(result.members("test"));
        subsets(result.has("_subsets") ? result.members("_subsets") : result);
      }
      case "curves" -> curves();
      case "monotone_fit" -> fit();
      default -> quantiles();
    }
    return tables;
  }

  private void map() {
    String clusters = " clusters of " + names(result.strings("cluster"));
    pairs(result, "Dependence between pairs of variables", Manuscript.conditions(result));
    pairs(
        result.members("within"),
        "Dependence within" + clusters,
        "Rows are compared only with others of their cluster.");
    pairs(
        result.members("between"),
        "Dependence between" + clusters,
        "Each cluster is one row, of its mean scores.");
    differences();
    new Builder<>(rows(result.members("selected")))
        .words("Variable", row -> names(List.of(row.word("column"))))
        .numbers("Gain", row -> Words.fixed(row.number("gain"), 2))
        .finish(
            "Variables selected for " + names(result.strings("y")),
            "In order of entry. The gain is the share of the variance in the outcome's ranks that a variable adds.");
    new Builder<>(
            rows(result.members("interactions")).stream()
                .filter(JournalTables::significant)
                .limit(MOST_ROWS)
                .toList())
        .words("Variables", row -> names(row.columns()))
        .numbers(ADJUSTED, row -> p(row.number("p_adjusted"), false))
        .finish(
            "Interactions",
            "In each of these triples the link between two variables changes with the third.",
            count(result.integer("interactions_tested"), "triple") + " were examined.");
  }

  private void pairs(Fields map, String caption, String conditions) {
    List<PairRow> listed = leading(rows(map.members("pairs")));
    if (listed.isEmpty()) {
      return;
    }
    MapSummary summary = new MapSummary(map);
    boolean gaps = listed.stream().anyMatch(row -> row.number("n") != map.number("n"));
    boolean unsigned = listed.stream().anyMatch(JournalTables::unsigned);
    String interval = " [" + level(map) + "]";
    new Builder<>(listed)
        .words("Variable 1", row -> names(row.columns().subList(0, 1)))
        .words("Variable 2", row -> names(row.columns().subList(1, 2)))
        .numbers(italic("n"), row -> gaps ? count((long) row.number("n")) : "")
        .numbers(
            "Correlation" + interval,
            row -> estimate(row.number("correlation"), row.ends("interval")))
        .numbers(
            "Strength" + interval,
            row -> unsigned(row) ? estimate(row.strength(), row.ends("strength_interval")) : "")
        .numbers("Spearman", row -> Words.fixed(row.number("spearman"), 2))
        .numbers("Lag", row -> Words.fixed(row.number("lag"), 0))
        .numbers(
            summary.tested == 1 ? italic("p") : ADJUSTED, row -> p(row.number("p_adjusted"), false))
        .words("Shape", summary::shape)
        .words("Link", row -> summary.single() ? "" : link(row))
        .finish(
            caption,
            gaps ? "" : italic("N") + " = " + count(map.integer("n")) + ".",
            conditions,
            "CI = confidence interval. The correlation is that of normal variables assumed to lie behind the observed ones.",
            unsigned
                ? "The strength, from 0 to 1 on the same scale, is given where it is not simply the size of the correlation."
                : "",
            Manuscript.conditions(map).isEmpty()
                ? ""
                : "Spearman's coefficient is of the variables as they are.",
            summary.directions(listed),
            map.has("time")
                ? "The lag is the number of steps by which variable 1 leads variable 2."
                : "",
            summary.tested == 1
                ? ""
                : (count(summary.related) + " of " + count(summary.tested, "pair") + " had ")
                    + (italic("p") + " ≤ 0.05 after ")
                    + (map.string("adjust").equals("holm")
                        ? "Holm's adjustment."
                        : "adjustment for the false discovery rate."),
            summary.single() || listed.stream().allMatch(row -> row.word("link").isEmpty())
                ? ""
                : "A direct link is one that other variables did not explain, which does not make it causal.",
            listed.stream().anyMatch(row -> row.word("link").equals("unsure"))
                ? "An unsure link may be explained by them."
                : "",
            listed.stream().anyMatch(row -> !row.names("reversed_by").isEmpty())
                ? "A reversed correlation has the opposite sign, in parentheses, given the variable named."
                : "",
            omitted(listed.size(), summary.tested, "pair"));
  }

  private static boolean unsigned(PairRow row) {
    return !(Math.abs(row.strength() - Math.abs(row.number("correlation"))) < 0.005);
  }

  private String link(PairRow row) {
    String link = row.word("link");
    return (link.equals("explained") ? "explained by " + names(row.names("explained_by")) : link)
        + (row.names("reversed_by").isEmpty()
            ? ""
            : (link.isEmpty() ? "" : "; ")
                + ("reversed by " + names(row.names("reversed_by")))
                + (" (" + Words.fixed(row.number("_reversed"), 2).replace('-', '−') + ")"));
  }

  private void differences() {
    Fields table = result.members("differences");
    List<PairRow> listed = leading(rows(table));
    Builder<PairRow> builder =
        new Builder<>(listed).words("Variables", row -> names(row.columns()));
    Fields values = table.members("correlations");
    List<String> sizes = new ArrayList<>();
    for (String group : values.all().keySet()) {
      builder.numbers(
          ColumnNames.of(group), row -> Words.fixed(values.numbers(group)[row.row()], 2));
      sizes.add(
          count(result.members("by").members(group).integer("n"))
              + " for "
              + ColumnNames.of(group));
    }
    builder
        .numbers(ADJUSTED, row -> p(row.number("p_adjusted"), false))
        .finish(
            "Dependence in the groups of " + names(result.strings("_by")),
            italic("n") + " = " + String.join(", ", sizes) + ".",
            "The entries are latent correlations, or strengths for categories. The test is of a link that differs between the groups.",
            omitted(listed.size(), table.rows(), "pair"));
  }

  private void test(Fields test) {
    long permutations = test.integer("permutations");
    boolean floor = Words.atFloor(test.number("p_value"), permutations);
    boolean scores = test.kind().equals("dependence");
    new Builder<>(test.has("p_value") ? List.of(test) : List.<Fields>of())
        .words("Test", t -> scores ? "Score test" : "AUK test (" + t.string("method") + ")")
        .numbers(italic("n"), t -> count(t.integer("n")))
        .numbers("Statistic", t -> Words.significant(t.number("statistic"), 3))
        .numbers("Permutations", t -> permutations == 0 ? "" : count(permutations))
        .numbers(italic("p"), t -> p(t.number("p_value"), floor))
        .finish(
            "Test of independence",
            "The null hypothesis is that " + new MethodsParagraph(result).hypothesis() + ".",
            Manuscript.conditions(test),
            floor ? "That many permutations can show no smaller value." : "");
  }

  private void index(Fields index) {
    String[][] measures = {
      {"calibrated", "Calibrated index"},
      {"standardized", "Standardized index, " + italic("I") + "*"},
      {"index", "Index, " + italic("I")},
      {"auk", "Area under the Kendall curve"}
    };
    new Builder<>(
            List.of(measures).stream()
                .filter(measure -> !Double.isNaN(index.number(measure[0])))
                .toList())
        .words("Measure", measure -> measure[1])
        .numbers("Estimate", measure -> Words.fixed(index.number(measure[0]), 3))
        .numbers(
            level(index),
            measure -> measure[0].equals("calibrated") ? bounds(index.numbers("interval"), 3) : "")
        .finish(
            "Joint dependence of " + names(result.strings("columns")),
            italic("N") + " = " + count(index.integer("n")) + ".",
            "Under independence an index is 0, and the area is 0.5.");
  }

  private void subsets(Fields screen) {
    List<PairRow> all = rows(screen.members("subsets"));
    List<PairRow> listed = leading(all);
    new Builder<>(listed)
        .words("Variables", row -> names(row.columns()))
        .numbers(
            "Calibrated index [" + level(screen) + "]",
            row -> estimate(row.number("calibrated"), row.ends("interval")))
        .numbers(italic("I") + "*", row -> Words.fixed(row.number("standardized"), 3))
        .numbers(italic("I"), row -> Words.fixed(row.number("index"), 3))
        .numbers(
            ADJUSTED, row -> p(row.number("p_adjusted"), row.number("p_adjusted_at_floor") == 1))
        .words("Emergent", row -> row.number("emergent") == 1 ? "yes" : "")
        .finish(
            "Dependence in sets of the variables",
            italic("N") + " = " + count(screen.integer("n")) + ".",
            italic("I")
                + " is the AUK index, and "
                + italic("I")
                + "* its standardized form. The adjustment is Holm's.",
            listed.stream().anyMatch(row -> row.number("emergent") == 1)
                ? "An emergent set is dependent although none of its subsets is found to be."
                : "",
            omitted(listed.size(), all.size(), "set"));
  }

  private void curves() {
    List<PairRow> all = rows(result.members("curves"));
    List<PairRow> listed = all.stream().limit(MOST_ROWS).toList();
    new Builder<>(listed)
        .words("Orientation", row -> ColumnNames.of(row.word("orientation")))
        .numbers("Area", row -> Words.fixed(row.number("auk"), 3))
        .words("Against its band", row -> row.word("verdict"))
        .finish(
            "Kendall curves of " + names(result.strings("columns")),
            italic("N")
                + " = "
                + count(result.integer("n"))
                + ". A minus sign reverses a variable.",
            omitted(listed.size(), all.size(), "curve"));
  }

  private void fit() {
    double[] coefficients = result.numbers("coefficients");
    new Builder<>(PrintedTable.rowsOf(coefficients.length, k -> k))
        .numbers("Power of " + italic("x"), String::valueOf)
        .numbers("Coefficient", k -> Words.significant(coefficients[k], 7))
        .finish(
            "Monotone polynomial fit",
            italic("N") + " = " + count(result.integer("n")) + ".",
            "The residual sum of squares is " + Words.significant(result.number("rss"), 7) + ".");
  }

  private void quantiles() {
    double[] quantiles = result.numbers("quantiles");
    new Builder<>(PrintedTable.rowsOf(quantiles.length, k -> k))
        .numbers("Probability", k -> Words.significant(result.numbers("probabilities")[k], 6))
        .numbers("Quantile", k -> Words.fixed(quantiles[k], 3))
        .finish(
            "Quantiles of the size of the AUK statistic under independence",
            "For "
                + count(result.integer("n"), "row")
                + " of "
                + count(result.integer("d"), "variable")
                + ".");
  }

  private String names(List<String> names) {
    return ColumnNames.and(Manuscript.labelled(result, names));
  }

  private static List<PairRow> rows(Fields table) {
    return PrintedTable.rowsOf(table.rows(), k -> new PairRow(table, k));
  }

  private static boolean significant(PairRow row) {
    return row.number("p_adjusted") <= Words.ALPHA;
  }

  private static List<PairRow> leading(List<PairRow> rows) {
    List<PairRow> found =
        rows.stream().filter(JournalTables::significant).limit(MOST_ROWS).toList();
    return rows.size() <= ALL_UP_TO
        ? rows
        : found.isEmpty() ? rows.subList(0, ROWS_OF_CHANCE) : found;
  }

  private static String omitted(int listed, long all, String noun) {
    return listed < all
        ? "The table lists the leading " + count(listed) + " of " + count(all, noun) + "."
        : "";
  }

  private static String level(Fields part) {
    return Words.intervalName(part.number("confidence")).replace("interval", "CI");
  }

  private static String estimate(double value, double[] ends) {
    return sentences(Words.fixed(value, 2), bounds(ends, 2));
  }

  private static String bounds(double[] ends, int decimals) {
    String range = Words.interval(ends, decimals);
    return range.isEmpty() ? "" : "[" + range.replace(" to ", ", ") + "]";
  }

  private static String p(double p, boolean floor) {
    return p < 0.001 ? "< 0.001" : Words.p(p, floor);
  }
}
