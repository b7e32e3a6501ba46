package org.jointdep;

import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.scores.map.ColumnOrder;
import org.jointdep.internal.scores.map.PairTable;
import org.jointdep.internal.scores.network.Network;
import org.jointdep.internal.study.MapFindings;
import org.jointdep.internal.study.PairFields;
import org.jspecify.annotations.Nullable;

/** Which columns are related, how strongly, and in what way. */
public final class MapResult extends Result {
  /** Whatever {@code top} is, the page gets this many pairs, and more if they are related. */
  private static final int PAGE_PAIRS = 2_000;

  private static final int PAGE_RELATED = 20_000;

  private final List<Boolean> ordered;
  private final Fields question;
  private final Adjust adjust;
  private final double confidence;
  private final int top;
  private final DependenceResult test;
  private final MapFindings.Sought<IndexResult> index;
  private final PairTable table;
  private final PairFields pairs;
  private final MapFindings.Triples triples;
  private final @Nullable String triplesReason;
  private final MapFindings.Sought<Network> network;
  private final List<List<String>> equivalent;
  private final MapFindings.Parts parts;
  private final List<String> order;
  private final Fields plots;

  /**
   * For the engine; no part of the Java API.
   *
   * @param found what the map found
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public MapResult(MapFindings found) {
    super(found.header(), found.notices());
    ordered = found.columns().stream().map(JudgedColumn::ordered).toList();
    question = found.question();
    adjust = found.options().adjust();
    confidence = found.options().confidence();
    top = found.options().top() == 0 ? Integer.MAX_VALUE : found.options().top();
    test = found.test();
    index = found.index();
    table = found.table();
    pairs = new PairFields(found);
    triples =
        Objects.requireNonNullElse(found.triples().found(), new MapFindings.Triples(List.of(), 0));
    triplesReason = found.triples().reason();
    network = found.network();
    equivalent = found.equivalent();
    parts = found.parts();
    order = ColumnOrder.of(table).stream().map(columns()::get).toList();
    plots = found.plotter().apply(describe(Integer.MAX_VALUE).strings("columns", columns()));
  }

  /**
   * For the engine; no part of the Java API.
   *
   * @return the numbers of every pair
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public PairTable table() {
    return table;
  }

  /** {@return the sampling design} */
  public Design design() {
    return test.design();
  }

  /** {@return with clusters, the map inside them} */
  public Optional<MapResult> within() {
    return Optional.ofNullable(parts.within());
  }

  /** {@return with clusters, the map of their means} */
  public Optional<MapResult> between() {
    return Optional.ofNullable(parts.between());
  }

  /** {@return the map of each group that {@code by} makes} */
  public Map<String, MapResult> by() {
    return Collections.unmodifiableMap(parts.by());
  }

  /** {@return the pairs, tested for links that differ between those groups, the clearest first} */
  public List<Difference> differences() {
    return parts.differences().subList(0, Math.min(top, parts.differences().size()));
  }

  /** {@return with {@code y}, the columns that were chosen for it, in order of entry} */
  public List<Selected> selected() {
    return Objects.requireNonNullElse(network.found(), Network.NONE).selected().stream()
        .map(entry -> new Selected(columns().get(entry.column()), entry.gain()))
        .toList();
  }

  /** {@return the sets of columns that only recode each other} */
  public List<List<String>> equivalent() {
    return equivalent;
  }

  /**
   * {@return the number of related pairs that are linked directly, or 0 if links were not sorted}
   */
  public int pairsDirect() {
    return pairs.direct();
  }

  /** {@return why the links were not sorted, or were sorted on a sample} */
  public Optional<String> directReason() {
    return Optional.ofNullable(network.reason());
  }

  /** {@return the test of whether anything is related} */
  public DependenceResult test() {
    return test;
  }

  /** {@return the calibrated AUK index of the ordered columns, on their complete rows} */
  public Optional<IndexResult> index() {
    return Optional.ofNullable(index.found());
  }

  /** {@return why there is no index, if there is none} */
  public Optional<String> indexReason() {
    return Optional.ofNullable(index.reason());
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
        return pairs.pair(table.slot(Objects.checkIndex(rank, size())));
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
    return pairs.pair(table.slot(i, j));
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
    return triples.leading().subList(0, Math.min(top, triples.leading().size()));
  }

  /** {@return the number of triples that were examined} */
  public long interactionsTested() {
    return triples.tested();
  }

  /** {@return why no interactions were sought, or none with some columns} */
  public Optional<String> interactionsReason() {
    return Optional.ofNullable(triplesReason);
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
   * where there is no such number. The diagonal is 1 for strength and the correlations.
   *
   * @param name "strength", "correlation", "spearman", "p_value", "p_adjusted" or "n"
   * @throws InputException for any other name
   */
  public double[][] matrix(String name) {
    PairTable.Measure number =
        switch (name) {
          case "strength" -> PairTable.Measure.STRENGTH;
          case "correlation" -> PairTable.Measure.CORRELATION;
          case "spearman" -> PairTable.Measure.SPEARMAN;
          case "p_value" -> PairTable.Measure.P;
          case "p_adjusted" -> PairTable.Measure.ADJUSTED;
          case "n" -> PairTable.Measure.N;
          default ->
              throw new InputException(
                  "The matrix must be strength, correlation, spearman, p_value, p_adjusted or n, but it is '"
                      + name
                      + "'.");
        };
    double diagonal =
        List.of("strength", "correlation", "spearman").contains(name) ? 1 : Double.NaN;
    double[][] matrix = new double[d()][d()];
    for (int i = 0; i < d(); i++) {
      for (int j = 0; j < d(); j++) {
        matrix[i][j] = table.layout().has(i, j) ? table.get(number, table.slot(i, j)) : Double.NaN;
      }
      matrix[i][i] = diagonal;
    }
    return matrix;
  }

  @Override
  Fields describe() {
    Fields fields = describe(top).object("_plots", plots);
    int onPage =
        Math.min(table.size(), Math.max(PAGE_PAIRS, Math.min(table.related(), PAGE_RELATED)));
    return top < onPage ? fields.table("_page_pairs", pairs.describe(onPage)) : fields;
  }

  private Fields describe(int most) {
    Fields kinds = new Fields();
    kinds().forEach(kinds::string);
    TableFields<Interaction> rows =
        new TableFields<>(triples.leading().stream().limit(most).toList())
            .stringLists("columns", Interaction::columns)
            .integers("n", Interaction::n)
            .numbers("p_value", Interaction::pValue)
            .numbers("p_adjusted", Interaction::pAdjusted);
    Fields groups = new Fields();
    Fields correlations = new Fields();
    List<Difference> differing = parts.differences().stream().limit(most).toList();
    parts
        .by()
        .forEach(
            (group, map) -> {
              groups.object(group, map.fields());
              correlations.numbers(
                  group,
                  differing.stream()
                      .mapToDouble(one -> one.correlations().getOrDefault(group, Double.NaN))
                      .toArray());
            });
    Fields differences =
        new TableFields<>(differing).stringLists("columns", Difference::columns).columns();
    differences
        .table("correlations", correlations)
        .putAll(
            new TableFields<>(differing)
                .numbers("p_value", Difference::pValue)
                .numbers("p_adjusted", Difference::pAdjusted)
                .columns());
    return Fields.of("map")
        .object("test", test.fields())
        .object("index", index().map(Result::fields).orElse(null))
        .string("index_reason", index.reason())
        .object("kinds", kinds)
        .strings("order", order)
        .putAll(question)
        .string("adjust", Fields.word(adjust))
        .number("confidence", confidence)
        .integer("pairs_tested", table.tested())
        .integer("pairs_related", table.related())
        .table("pairs", pairs.describe(Math.min(most, table.size())))
        .integer("interactions_tested", triples.tested())
        .string("interactions_reason", triplesReason)
        .table("interactions", rows.columns())
        .object("design", design().describe())
        .object("within", within().map(Result::fields).orElse(null))
        .object("between", between().map(Result::fields).orElse(null))
        .object("by", parts.by().isEmpty() ? null : groups)
        .table("differences", differences)
        .table(
            "selected",
            new TableFields<>(selected())
                .strings("column", Selected::column)
                .numbers("gain", Selected::gain)
                .columns())
        .stringLists("equivalent", equivalent)
        .integer(
            "pairs_direct",
            network.found() == null || (table.related() > 0 && pairs.direct() == 0)
                ? null
                : pairs.direct())
        .string("direct_reason", network.reason())
        .csv(
            "pairs",
            "column_1=columns[0],column_2=columns[1],n,strength,correlation,interval_low=interval[0],interval_high=interval[1],shape,p_value,p_adjusted,strength_low=strength_interval[0],strength_high=strength_interval[1],spearman,higher,lag,link,explained_by,reversed_by");
  }
}
