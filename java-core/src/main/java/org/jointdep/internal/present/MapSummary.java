package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** A map's findings, counted, and the sentence that opens it. */
final class MapSummary {
  /** From here on a strength of 0.03 is significant, so a count of p-values says little. */
  private static final int MANY_ROWS = 10_000;

  private static final double WEAK_BELOW = 0.25;

  private static final int MOST_DIRECTIONS = 8;

  final Fields result;
  final DependenceAnswer test;
  final long tested;
  final long related;

  /** The rows of the table of interactions that pass the adjustment. */
  final List<Integer> interactions;

  MapSummary(Fields result) {
    this.result = result;
    test = new DependenceAnswer(new Fields().putAll(result).putAll(result.members("test")));
    tested = result.has("pairs_tested") ? result.integer("pairs_tested") : pairs().count();
    related = result.has("pairs_related") ? result.integer("pairs_related") : found().count();
    double[] p = result.members("interactions").numbers("p_adjusted");
    interactions = IntStream.range(0, p.length).filter(k -> p[k] <= Words.ALPHA).boxed().toList();
  }

  /** The pairs in their ranked order. There may be millions. */
  Stream<PairRow> pairs() {
    Fields table = result.members("pairs");
    return IntStream.range(0, table.rows()).mapToObj(k -> new PairRow(table, k));
  }

  Stream<PairRow> found() {
    return pairs().takeWhile(PairRow::related);
  }

  List<String> triple(int row) {
    return result.members("interactions").get("columns").stringsAt(row);
  }

  /** A pair's columns, without the outcome if there is just one. */
  List<String> others(PairRow pair) {
    List<String> y = result.strings("y");
    return pair.columns().stream().filter(name -> y.size() != 1 || !y.contains(name)).toList();
  }

  String sentence() {
    PairRow first = found().findFirst().orElse(null);
    if (first == null) {
      return withoutPairs();
    }
    String conditions = new QuestionWords(result).conditions();
    List<String> y = result.strings("y");
    String overall =
        test.dependent()
            ? ""
            : " The overall test falls short of the 5% level ("
                + test.p()
                + "), so seek confirmation.";
    if (tested == 1) {
      return ColumnNames.and(first.columns())
          + (" are related" + conditions + " (" + brief(first) + ", ")
          + (Words.pIs(first.number("p_adjusted"), false) + ").")
          + overall;
    }
    String lead = ColumnNames.and(others(first)) + " (" + brief(first) + ")";
    String outcome = y.size() == 1 ? " to " + ColumnNames.of(y.get(0)) : "";
    if (result.integer("n") >= MANY_ROWS) {
      return ("The strongest link" + outcome + conditions + (conditions.contains(",") ? "," : ""))
          + (" is " + lead + strengths() + ". With " + count(result.integer("n"), "row"))
          + " even a trivial link is significant, so go by strength."
          + overall;
    }
    String noun = y.size() == 1 ? " columns" : " pairs";
    return (related == tested ? "All " : count(related) + " of ")
        + (count(tested) + noun + (related == 1 ? " is" : " are") + " related")
        + (outcome + conditions + (related == 1 ? ": " : ", most strongly ") + lead + ".")
        + overall;
  }

  /** Says which way the listed columns of words run, without which a sign means nothing. */
  String directions(List<PairRow> listed) {
    List<String> highs =
        listed.stream()
            .filter(pair -> !Double.isNaN(pair.number("correlation")))
            .flatMap(pair -> pair.columns().stream())
            .distinct()
            .filter(column -> !end(column, true).isEmpty())
            .limit(MOST_DIRECTIONS)
            .map(column -> end(column, true) + " for " + ColumnNames.of(column))
            .toList();
    return highs.isEmpty() ? "" : " The high end is " + String.join(", ", highs) + ".";
  }

  /** A pair's shape and strength, in the words of its categories if it has them. */
  private String brief(PairRow pair) {
    boolean rising = pair.shape() == ShapeStyle.RISING;
    String first = end(pair.columns().get(0), true);
    String second = end(pair.columns().get(1), rising);
    if ((!rising && pair.shape() != ShapeStyle.FALLING) || (first.isEmpty() && second.isEmpty())) {
      return pair.brief();
    }
    return (first.isEmpty() || second.isEmpty()
            ? "higher with " + end(pair.columns().get(first.isEmpty() ? 1 : 0), rising)
            : first + " goes with " + second)
        + ", strength "
        + Words.fixed(pair.strength(), 2);
  }

  /** The highest or lowest label of a column of words, in quotes, or else nothing. */
  private String end(String column, boolean high) {
    Fields plotted = result.members("_plots").members("columns");
    int j = plotted.strings("name").indexOf(column);
    List<String> labels = j < 0 ? List.of() : plotted.get("labels").stringsAt(j);
    return labels.stream().allMatch(label -> label.matches("[-.\\dE∞]+|time \\d"))
        ? ""
        : "'" + ColumnNames.of(labels.get(high ? labels.size() - 1 : 0)) + "'";
  }

  /** How many links are more than weak, if the table reaches far enough to tell. */
  private String strengths() {
    long strong = found().filter(pair -> pair.strength() >= WEAK_BELOW).count();
    boolean known = strong == related || strong < found().count();
    return strong == 0
        ? ", which is weak"
        : "; "
            + (known ? "" : "at least ")
            + (count(strong) + " of " + count(tested, "pair"))
            + (strong == 1 ? " reaches " : " reach ")
            + WEAK_BELOW;
  }

  private String withoutPairs() {
    QuestionWords design = new QuestionWords(result);
    if (!interactions.isEmpty()) {
      return "No pair is related on its own evidence"
          + design.conditions()
          + ", but "
          + ColumnNames.and(triple(interactions.get(0)))
          + " interact: the link between two of them changes with the third.";
    }
    return test.dependent()
        ? test.summary()
            + " No single pair passes the adjustment for "
            + count(tested, "pair")
            + "."
        : test.summary();
  }
}
