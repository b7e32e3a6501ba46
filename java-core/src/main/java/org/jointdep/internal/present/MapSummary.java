package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;
import static org.jointdep.internal.present.Words.fixed;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** A map's findings, counted, and the sentences that open it. */
final class MapSummary {
  /** From here on a strength of 0.03 is significant, so a count of p-values says little. */
  private static final int MANY_ROWS = 10_000;

  private static final double WEAK_BELOW = 0.25;

  private static final int MOST_DIRECTIONS = 8;

  final Fields result;
  final QuestionWords question;
  final DependenceAnswer test;
  final long tested;
  final long related;

  /** The rows of the table of interactions that pass the adjustment. */
  final List<Integer> interactions;

  /** The sets of columns that recode each other. The first of each stands for the rest. */
  final List<List<String>> equivalent;

  private final Set<String> copies = new HashSet<>();

  MapSummary(Fields result) {
    this.result = result;
    question = new QuestionWords(result);
    test = new DependenceAnswer(new Fields().putAll(result).putAll(result.members("test")));
    tested = result.has("pairs_tested") ? result.integer("pairs_tested") : pairs().count();
    related = result.has("pairs_related") ? result.integer("pairs_related") : found().count();
    double[] p = result.members("interactions").numbers("p_adjusted");
    interactions = IntStream.range(0, p.length).filter(k -> p[k] <= Words.ALPHA).boxed().toList();
    Field sets = result.get("equivalent");
    equivalent = PrintedTable.rowsOf(single() ? 0 : sets.size(), sets::stringsAt);
    equivalent.forEach(set -> copies.addAll(set.subList(1, set.size())));
  }

  /** Whether there are only two columns, and so one pair. */
  boolean single() {
    return result.integer("d") == 2 && tested == 1;
  }

  /** The pairs in their ranked order, without those of copies. There may be millions. */
  Stream<PairRow> pairs() {
    Fields table = result.members("pairs");
    return IntStream.range(0, table.rows())
        .mapToObj(k -> new PairRow(table, k))
        .filter(pair -> copies.isEmpty() || Collections.disjoint(copies, pair.columns()));
  }

  Stream<PairRow> found() {
    return pairs().takeWhile(PairRow::related);
  }

  Stream<PairRow> linked(String link) {
    return found().filter(pair -> pair.word("link").equals(link));
  }

  /** The pairs whose sign another column reverses, the one with two large signs first. */
  List<PairRow> reversals() {
    return found()
        .filter(pair -> !Double.isNaN(pair.number("_reversed")))
        .sorted(Comparator.comparingDouble(p -> p.number("correlation") * p.number("_reversed")))
        .toList();
  }

  List<String> triple(int row) {
    return result.members("interactions").get("columns").stringsAt(row);
  }

  /** A pair's columns, without the outcome if there is just one. */
  List<String> others(List<String> pair) {
    List<String> y = result.strings("y");
    return pair.stream().filter(name -> y.size() != 1 || !y.contains(name)).toList();
  }

  /** Starts a table of pairs with the column that names them. */
  <T> PrintedTable.Of<T> table(List<T> rows, Function<T, List<String>> pair) {
    List<String> y = result.strings("y");
    return new PrintedTable.Of<>("pairs", rows)
        .words(
            y.size() == 1 ? "With " + ColumnNames.of(y.get(0)) : "Columns",
            row -> ColumnNames.list(others(pair.apply(row))));
  }

  String sentence() {
    PairRow first = (single() ? pairs() : found()).findFirst().orElse(null);
    if (first == null) {
      return withoutPairs();
    }
    String conditions = question.conditions();
    if (single()) {
      String p = Words.pIs(first.number("p_adjusted"), false);
      String both = ColumnNames.and(first.columns());
      return (first.related()
              ? both + " are related" + conditions + " (" + brief(first) + ", " + p + ")."
              : "There is no evidence of dependence between " + both + conditions + " (" + p + ").")
          + (first.related() == test.dependent()
              ? ""
              : " The overall test, which weighs the evidence differently, gives "
                  + (test.p() + ", so the case is borderline."));
    }
    String overall =
        test.dependent()
            ? ""
            : " The overall test falls short of the 5% level ("
                + test.p()
                + "), so seek confirmation.";
    List<String> y = result.strings("y");
    String lead = ColumnNames.and(others(first.columns())) + " (" + brief(first) + ")";
    String outcome = y.size() == 1 ? " to " + ColumnNames.of(y.get(0)) : "";
    if (result.integer("n") >= MANY_ROWS) {
      return ("The strongest link" + outcome + conditions + (conditions.contains(",") ? "," : ""))
          + (" is " + lead + strengths() + ". With " + count(result.integer("n"), "row"))
          + " even a trivial link is significant, so go by strength."
          + overall;
    }
    long direct = result.integer("pairs_direct");
    String directly =
        direct == 0 ? "" : ", " + (direct == related ? "all" : count(direct)) + " of them directly";
    String noun = y.size() == 1 ? " columns" : " pairs";
    return (related == tested ? "All " : count(related) + " of ")
        + (count(tested) + noun + (related == 1 ? " is" : " are") + " related")
        + (outcome + conditions)
        + (related == 1 ? ": " : directly + (direct == 0 ? "," : ";") + " most strongly ")
        + (lead + "." + overall);
  }

  /** The clearest reversal, with both signs, or nothing. */
  String reversal() {
    for (PairRow pair : reversals()) {
      double alone = pair.number("correlation");
      return ColumnNames.and(pair.columns())
          + (alone > 0 ? " correlate positively" : " correlate negatively")
          + (" overall (" + fixed(alone, 2) + ") but " + (alone > 0 ? "negatively" : "positively"))
          + (" given " + ColumnNames.and(pair.names("reversed_by")))
          + (" (" + fixed(pair.number("_reversed"), 2) + ").");
    }
    return "";
  }

  /** Says which way the listed columns of words run, without which a sign means nothing. */
  String directions(List<PairRow> listed) {
    List<String> highs =
        listed.stream()
            .filter(pair -> !Double.isNaN(pair.number("correlation")) && higher(pair).isEmpty())
            .flatMap(pair -> pair.columns().stream())
            .distinct()
            .filter(column -> !top(column).isEmpty())
            .limit(MOST_DIRECTIONS)
            .map(column -> "'" + ColumnNames.of(top(column)) + "' for " + ColumnNames.of(column))
            .toList();
    return highs.isEmpty() ? "" : "The high end is " + String.join(", ", highs) + ".";
  }

  /** A pair's direction in the data's words if it has one, and otherwise its shape. */
  String shape(PairRow pair) {
    return higher(pair).isEmpty() ? pair.verdict() : higher(pair);
  }

  /** Says "higher for male", or "Female with Yes" if both columns hold words, or nothing. */
  private String higher(PairRow pair) {
    String column = pair.word("_higher_column");
    if (pair.word("higher").isEmpty()
        || !pair.columns().contains(column)
        || !pair.related()
        || pair.shape().missed()) {
      return "";
    }
    String other = pair.columns().get(1 - pair.columns().indexOf(column));
    String level = level(column, pair.word("higher"));
    return top(other).isEmpty()
        ? (pair.shape() == ShapeStyle.CATEGORIES ? "highest for " : "higher for ") + level
        : level + " with " + level(other, top(other));
  }

  /** A label such as 1 or yes says nothing without its column's name. */
  private static String level(String column, String label) {
    return (label.matches("(?i)[-.\\dE]+|.|yes|no|true|false")
            ? ColumnNames.of(column) + " = "
            : "")
        + ColumnNames.of(ColumnNames.cut(label, 24));
  }

  private String brief(PairRow pair) {
    String strength = "strength " + fixed(pair.strength(), 2);
    if (pair.varies()) {
      return "a trend that differs with " + question.varied() + ", " + strength;
    }
    return higher(pair).isEmpty() ? pair.brief() : higher(pair) + ", " + strength;
  }

  /** The highest label of a column of words, or else nothing. */
  private String top(String column) {
    Fields plotted = result.members("_plots").members("columns");
    int j = Arrays.asList(plotted.get("name").strings()).indexOf(column);
    List<String> labels = j < 0 ? List.of() : plotted.get("labels").stringsAt(j);
    return labels.stream().allMatch(label -> label.matches("[-.\\dE∞]+|time \\d|\\d[-\\d :.]+"))
        ? ""
        : labels.get(labels.size() - 1);
  }

  /** How many links are more than weak, if the table reaches far enough to tell. */
  private String strengths() {
    long strong = found().filter(pair -> pair.strength() >= WEAK_BELOW).count();
    boolean known = copies.isEmpty() && (strong == related || strong < found().count());
    return strong == 0
        ? ", which is weak"
        : "; "
            + (known ? "" : "at least ")
            + (count(strong) + " of " + count(tested, "pair"))
            + (strong == 1 ? " reaches " : " reach ")
            + WEAK_BELOW;
  }

  private String withoutPairs() {
    if (related > 0) {
      return "The only related pairs are those of columns that recode another.";
    } else if (!interactions.isEmpty()) {
      return "No pair is related on its own evidence"
          + question.conditions()
          + ", but "
          + ColumnNames.and(triple(interactions.get(0)))
          + " interact: the link between two of them changes with the third.";
    }
    return test.dependent()
        ? test.verdict()
            + " No single pair passes the adjustment for "
            + count(tested, "pair")
            + "."
        : test.verdict();
  }
}
