package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.Interval;
import org.jointdep.Link;
import org.jointdep.Pair;
import org.jointdep.Remaining;
import org.jointdep.Shape;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.scores.effect.EffectSize;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.map.PairTable;
import org.jointdep.internal.scores.map.PairTable.Measure;
import org.jointdep.internal.scores.network.DirectLinks;
import org.jointdep.internal.scores.network.Leftover;
import org.jointdep.internal.scores.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A map's pairs as its result gives them: one at a time as objects, or together as a table's
 * columns.
 */
public final class PairFields {
  private final PairTable table;
  private final Network network;
  private final String[] names;
  private final boolean timed;

  /** The label of each level that is some pair's {@code higher}. */
  private final Map<EffectSize.Category, String> labels = new HashMap<>();

  public PairFields(MapFindings found) {
    table = found.table();
    network = Objects.requireNonNullElse(found.network().found(), Network.NONE);
    names = found.header().columns().toArray(String[]::new);
    timed = found.test().design().lags().isPresent();
    IntStream.range(0, table.size())
        .mapToObj(table::higher)
        .filter(Objects::nonNull)
        .forEach(
            level ->
                labels.computeIfAbsent(
                    level, key -> found.labels().apply(key.column(), key.level())));
  }

  /** A row's value, in the data's words. */
  static String label(JudgedColumn column, int row) {
    if (column.labels().isEmpty()) {
      return column.declared() == ColumnKind.BOOLEANS
          ? String.valueOf(column.value(row) != 0)
          : Wording.number(column.value(row));
    }
    return column.labels().get(column.levels()[row]);
  }

  public Pair pair(int slot) {
    Leftover left = remaining(slot);
    DirectLinks.Verdict verdict = network.links().get(slot);
    Pair.Details details =
        new Pair.Details(
            interval(Measure.STRENGTH_LOW, Measure.STRENGTH_HIGH, slot),
            optional(table.get(Measure.SPEARMAN, slot)),
            Optional.ofNullable(higher(slot)),
            timed ? OptionalInt.of(table.lag(slot)) : OptionalInt.empty(),
            table.varies(slot),
            Optional.ofNullable(verdict).map(DirectLinks.Verdict::link),
            named(explanation(slot)),
            named(network.reversals().get(slot)),
            Optional.ofNullable(left)
                .map(
                    own ->
                        new Remaining(
                            own.strength(),
                            optional(own.correlation()),
                            Tails.probability(own.logP()))));
    return new Pair(
        details.of(names[table.first(slot)], names[table.second(slot)]),
        (long) table.get(Measure.N, slot),
        table.get(Measure.STRENGTH, slot),
        optional(table.get(Measure.CORRELATION, slot)),
        interval(Measure.LOW, Measure.HIGH, slot),
        table.shape(slot),
        table.get(Measure.P, slot),
        table.get(Measure.ADJUSTED, slot));
  }

  private static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private Optional<Interval> interval(Measure low, Measure high, int slot) {
    return Double.isNaN(table.get(low, slot))
        ? Optional.empty()
        : Optional.of(new Interval(table.get(low, slot), table.get(high, slot)));
  }

  private @Nullable String higher(int slot) {
    return labels.get(table.higher(slot));
  }

  private @Nullable Leftover explanation(int slot) {
    DirectLinks.Verdict verdict = network.links().get(slot);
    return verdict == null ? null : verdict.leftover();
  }

  private @Nullable Leftover remaining(int slot) {
    return explanation(slot) != null ? explanation(slot) : network.reversals().get(slot);
  }

  private List<String> named(@Nullable Leftover left) {
    return left == null ? List.of() : left.given().stream().map(j -> names[j]).toList();
  }

  /** The number of pairs that are linked directly. */
  public int direct() {
    return (int)
        network.links().values().stream().filter(verdict -> verdict.link() == Link.DIRECT).count();
  }

  /** The leading pairs, as the columns of a table. */
  public Fields describe(int count) {
    Map<Shape, String> shapes = new EnumMap<>(Shape.class);
    Arrays.stream(Shape.values()).forEach(shape -> shapes.put(shape, Fields.word(shape)));
    String[] columns = new String[2 * count];
    Arrays.setAll(
        columns,
        at ->
            names[
                at % 2 == 0 ? table.first(table.slot(at / 2)) : table.second(table.slot(at / 2))]);
    int related = Math.min(count, table.related());
    Fields remaining =
        new Fields()
            .numbers("strength", leftovers(count, this::remaining, Leftover::strength))
            .numbers("correlation", leftovers(count, this::remaining, Leftover::correlation))
            .numbers(
                "p_value",
                leftovers(count, this::remaining, left -> Tails.probability(left.logP())));
    return new Fields()
        .stringLists(
            "columns", columns, IntStream.rangeClosed(1, count).map(rank -> 2 * rank).toArray())
        .put(
            "n",
            new Field(Field.Type.INTEGER, 1, table.leading(Measure.N, count), new int[0], false))
        .numbers("strength", table.leading(Measure.STRENGTH, count))
        .numbers("correlation", table.leading(Measure.CORRELATION, count))
        .put("interval", intervals(Measure.LOW, Measure.HIGH, count))
        .put("shape", strings(count, count, slot -> shapes.get(table.shape(slot))))
        .numbers("p_value", table.leading(Measure.P, count))
        .numbers("p_adjusted", table.leading(Measure.ADJUSTED, count))
        .put("strength_interval", intervals(Measure.STRENGTH_LOW, Measure.STRENGTH_HIGH, count))
        .numbers("spearman", table.leading(Measure.SPEARMAN, count))
        .put("higher", strings(count, count, this::higher))
        .put(
            "_higher_column",
            strings(
                count,
                count,
                slot ->
                    Optional.ofNullable(table.higher(slot))
                        .map(level -> names[level.column()])
                        .orElse(null)))
        .put(
            "lag",
            new Field(
                Field.Type.INTEGER,
                1,
                IntStream.range(0, count)
                    .mapToDouble(rank -> timed ? table.lag(table.slot(rank)) : Double.NaN)
                    .toArray(),
                new int[0],
                false))
        .put(
            "varies",
            new Field(
                Field.Type.BOOLEAN,
                1,
                IntStream.range(0, count)
                    .mapToDouble(rank -> table.varies(table.slot(rank)) ? 1 : 0)
                    .toArray(),
                new int[0],
                false))
        .put(
            "link",
            strings(
                count,
                related,
                slot ->
                    Optional.ofNullable(network.links().get(slot))
                        .map(verdict -> Fields.word(verdict.link()))
                        .orElse(null)))
        .put("explained_by", lists(count, this::explanation))
        .put("reversed_by", lists(count, network.reversals()::get))
        .table("remaining", remaining)
        .numbers("_reversed", leftovers(count, network.reversals()::get, Leftover::correlation));
  }

  private Field intervals(Measure low, Measure high, int count) {
    double[] lows = table.leading(low, count);
    double[] highs = table.leading(high, count);
    double[] limits = new double[2 * count];
    int[] ends = new int[count];
    int end = 0;
    for (int rank = 0; rank < count; rank++) {
      if (!Double.isNaN(lows[rank])) {
        limits[end++] = lows[rank];
        limits[end++] = highs[rank];
      }
      ends[rank] = end;
    }
    return new Field(
        Field.Type.NUMBER,
        2,
        end < limits.length ? Arrays.copyOf(limits, end) : limits,
        ends,
        false);
  }

  /** A text for each of the first {@code known} pairs, and null for the others. */
  private Field strings(int count, int known, IntFunction<@Nullable String> text) {
    @Nullable String[] values = new String[count];
    IntStream.range(0, known).forEach(rank -> values[rank] = text.apply(table.slot(rank)));
    return new Field(Field.Type.STRING, 1, values, new int[0], false);
  }

  private double[] leftovers(
      int count, IntFunction<@Nullable Leftover> source, ToDoubleFunction<Leftover> number) {
    double[] values = new double[count];
    for (int rank = 0; rank < count; rank++) {
      Leftover left = rank < table.related() ? source.apply(table.slot(rank)) : null;
      values[rank] = left == null ? Double.NaN : number.applyAsDouble(left);
    }
    return values;
  }

  private Field lists(int count, IntFunction<@Nullable Leftover> source) {
    List<String> all = new ArrayList<>();
    int[] ends = new int[count];
    for (int rank = 0; rank < count; rank++) {
      all.addAll(named(rank < table.related() ? source.apply(table.slot(rank)) : null));
      ends[rank] = all.size();
    }
    return new Field(Field.Type.STRING, 2, all.toArray(String[]::new), ends, false);
  }
}
