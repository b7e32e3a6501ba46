package org.jointdep;

import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.map.ColumnOrder;
import org.jointdep.internal.map.PairTable;
import org.jspecify.annotations.Nullable;

/** Which columns are related, how strongly, and in what way. */
public final class MapResult extends Result {
  /**
   * What was asked.
   *
   * @param ordered for each column, whether it has an order
   */
  record Question(List<Boolean> ordered, Fields fields, Options options) {}

  /** The index, or in a sentence why there is none. */
  record Index(@Nullable IndexResult result, @Nullable String reason) {}

  /** The leading interactions among so many triples, or in a sentence why none were sought. */
  record Triples(List<Interaction> leading, long tested, @Nullable String reason) {}

  private final List<Boolean> ordered;
  private final Fields question;
  private final Adjust adjust;
  private final double confidence;
  private final int top;
  private final DependenceResult test;
  private final Index index;
  private final PairTable table;
  private final Triples triples;
  private final List<String> order;
  private final Fields plots;

  /** {@code plotter} turns the fields, with every pair, into the data of the pictures. */
  MapResult(
      Header header,
      List<Notice> warnings,
      Question question,
      DependenceResult test,
      Index index,
      PairTable table,
      Triples triples,
      UnaryOperator<Fields> plotter) {
    super(header, warnings);
    ordered = question.ordered;
    this.question = question.fields;
    adjust = question.options.adjust();
    confidence = question.options.confidence();
    top = question.options.top() == 0 ? Integer.MAX_VALUE : question.options.top();
    this.test = test;
    this.index = index;
    this.table = table;
    this.triples = triples;
    order = ColumnOrder.of(table).stream().map(columns()::get).toList();
    plots = plotter.apply(describe(Integer.MAX_VALUE).strings("columns", columns()));
  }

  /** A warning that names the pairs with no p-value, if there are any. */
  static List<Notice> untested(PairTable table, List<String> names) {
    int count = table.size() - table.tested();
    if (count == 0) {
      return List.of();
    }
    int slot = table.slot(table.tested());
    String example =
        "'" + names.get(table.first(slot)) + "' and '" + names.get(table.second(slot)) + "'";
    return List.of(
        NoticeCode.PAIRS_UNTESTED.say(
            (count == 1
                    ? "The pair " + example
                    : String.format(Locale.ROOT, "%,d pairs, such as %s,", count, example))
                + " could not be tested: too few shared rows, too little variation left on them, or too many categories."));
  }

  /** {@return the test of whether anything is related} */
  public DependenceResult test() {
    return test;
  }

  /** {@return the calibrated AUK index of the ordered columns, on their complete rows} */
  public Optional<IndexResult> index() {
    return Optional.ofNullable(index.result);
  }

  /** {@return why there is no index, if there is none} */
  public Optional<String> indexReason() {
    return Optional.ofNullable(index.reason);
  }

  /** {@return "ordered" or "unordered" for each column} */
  public Map<String, String> kinds() {
    Map<String, String> kinds = new LinkedHashMap<>();
    for (int j = 0; j < d(); j++) {
      kinds.put(columns().get(j), ordered.get(j) ? "ordered" : "unordered");
    }
    return Collections.unmodifiableMap(kinds);
  }

  /** {@return the columns' names with related ones side by side, as a heatmap shows them} */
  public List<String> order() {
    return order;
  }

  /** {@return the outcomes, or no names if the map has every pair} */
  public List<String> y() {
    return IntStream.range(0, d())
        .filter(table.layout()::isOutcome)
        .mapToObj(columns()::get)
        .toList();
  }

  /**
   * {@return the pairs, strongest first, but those that may be chance after all others} The option
   * {@code top} limits their number.
   */
  public List<Pair> pairs() {
    return new AbstractList<>() {
      @Override
      public Pair get(int rank) {
        return pair(table.slot(Objects.checkIndex(rank, size())));
      }

      @Override
      public int size() {
        return Math.min(top, table.size());
      }
    };
  }

  /**
   * {@return one pair, whatever {@code top} is}
   *
   * @param one a column's name
   * @param other another's
   * @throws InputException if the map does not have this pair
   */
  public Pair pair(String one, String other) {
    int i = columns().indexOf(one);
    int j = columns().indexOf(other);
    if (i < 0 || j < 0 || !table.layout().has(i, j)) {
      throw new InputException("The map has no pair of '" + one + "' and '" + other + "'.");
    }
    return pair(table.slot(i, j));
  }

  private Pair pair(int slot) {
    double correlation = table.correlation(slot);
    boolean none = Double.isNaN(correlation);
    return new Pair(
        List.of(columns().get(table.first(slot)), columns().get(table.second(slot))),
        table.n(slot),
        table.strength(slot),
        none ? OptionalDouble.empty() : OptionalDouble.of(correlation),
        none ? Optional.empty() : Optional.of(new Interval(table.low(slot), table.high(slot))),
        table.shape(slot),
        table.pValue(slot),
        table.pAdjusted(slot));
  }

  /** {@return the number of pairs that could be tested} */
  public int pairsTested() {
    return table.tested();
  }

  /** {@return the number of pairs whose adjusted p-value is at most 0.05} */
  public int pairsRelated() {
    return table.related();
  }

  /**
   * {@return the triples with an adjusted p-value of at most 0.05, and the next best up to ten, by
   * rising p-value} The option {@code top} limits their number.
   */
  public List<Interaction> interactions() {
    return triples.leading.subList(0, Math.min(top, triples.leading.size()));
  }

  /** {@return the number of triples that were examined} */
  public long interactionsTested() {
    return triples.tested;
  }

  /** {@return why no interactions were sought, if none were} */
  public Optional<String> interactionsReason() {
    return Optional.ofNullable(triples.reason);
  }

  /** {@return how the p-values were adjusted} */
  public Adjust adjust() {
    return adjust;
  }

  /** {@return the confidence of the intervals} */
  public double confidence() {
    return confidence;
  }

  /**
   * {@return one number of every pair, as a square in the order of {@link #columns}} It has NaN
   * where there is no such number. The diagonal is 1 for strength and correlation.
   *
   * @param name "strength", "correlation", "p_value", "p_adjusted" or "n"
   * @throws InputException for any other name
   */
  public double[][] matrix(String name) {
    IntToDoubleFunction number =
        switch (name) {
          case "strength" -> table::strength;
          case "correlation" -> table::correlation;
          case "p_value" -> table::pValue;
          case "p_adjusted" -> table::pAdjusted;
          case "n" -> slot -> (double) table.n(slot);
          default ->
              throw new InputException(
                  "The matrix must be strength, correlation, p_value, p_adjusted or n, but it is '"
                      + name
                      + "'.");
        };
    double diagonal = name.equals("strength") || name.equals("correlation") ? 1 : Double.NaN;
    double[][] matrix = new double[d()][d()];
    for (int i = 0; i < d(); i++) {
      for (int j = 0; j < d(); j++) {
        matrix[i][j] =
            table.layout().has(i, j) ? number.applyAsDouble(table.slot(i, j)) : Double.NaN;
      }
      matrix[i][i] = diagonal;
    }
    return matrix;
  }

  @Override
  Fields describe() {
    return describe(top).object("_plots", plots);
  }

  private Fields describe(int most) {
    Fields kinds = new Fields();
    kinds().forEach(kinds::string);
    TableFields<Interaction> rows =
        new TableFields<>(triples.leading.stream().limit(most).toList())
            .stringLists("columns", Interaction::columns)
            .integers("n", Interaction::n)
            .numbers("p_value", Interaction::pValue)
            .numbers("p_adjusted", Interaction::pAdjusted);
    String[] names = columns().toArray(String[]::new);
    return Fields.of("map")
        .object("test", test.fields())
        .object("index", index.result == null ? null : index.result.fields())
        .string("index_reason", index.reason)
        .object("kinds", kinds)
        .strings("order", order)
        .putAll(question)
        .string("adjust", Fields.word(adjust))
        .number("confidence", confidence)
        .integer("pairs_tested", table.tested())
        .integer("pairs_related", table.related())
        .table("pairs", table.describe(names, Math.min(most, table.size())))
        .integer("interactions_tested", triples.tested)
        .string("interactions_reason", triples.reason)
        .table("interactions", rows.columns())
        .csv(
            "pairs",
            "column_1=columns[0],column_2=columns[1],n,strength,correlation,interval_low=interval[0],interval_high=interval[1],shape,p_value,p_adjusted");
  }
}
