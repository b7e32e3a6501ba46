package org.jointdep.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.jointdep.ColumnKind;
import org.jointdep.table.CellReader.Kind;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** Converts the cells of a surveyed column into the smallest storage that keeps their order. */
abstract class ColumnLoader {
  final ColumnSurvey survey;

  /** The kind of every cell that is not missing, or null if any kind will do. */
  private final @Nullable Kind kind;

  ColumnLoader(ColumnSurvey survey, @Nullable Kind kind) {
    this.survey = survey;
    this.kind = kind;
  }

  static ColumnLoader ofDoubles(ColumnSurvey survey, Decimal decimal) {
    return new Doubles(survey, decimal);
  }

  /** Keeps only which cells are equal, which is all that an identifier tells. */
  static ColumnLoader ofHashes(ColumnSurvey survey) {
    return new Longs(survey, null, (row, cells) -> row.hash(survey.position()));
  }

  static ColumnLoader ofLongs(ColumnSurvey survey) {
    return new Longs(survey, Kind.NUMBER, (row, cells) -> cells.number.toLong());
  }

  static ColumnLoader ofExact(ColumnSurvey survey, Decimal decimal) {
    return new Exact(
        survey, Kind.NUMBER, cells -> cells.number.toExact(decimal), ofDoubles(survey, decimal));
  }

  /** A long spans every four-digit year in microseconds, but only five centuries in nanoseconds. */
  static ColumnLoader ofDates(
      ColumnSurvey survey, DateOrder order, int earliestYear, boolean nanoseconds) {
    ColumnLoader micros =
        new Longs(
            survey,
            Kind.DATE,
            (row, cells) ->
                cells.date.seconds(order, earliestYear) * 1_000_000 + cells.date.nano() / 1000);
    if (!nanoseconds) {
      return micros;
    }
    return new Exact(
        survey,
        Kind.DATE,
        cells ->
            BigDecimal.valueOf(cells.date.seconds(order, earliestYear))
                .add(BigDecimal.valueOf(cells.date.nano(), 9)),
        micros);
  }

  /** Returns a loader whose values can be compared between chunks. */
  ColumnLoader inChunks() {
    return this;
  }

  final ColumnKind numberKind() {
    return survey.holdsTimes() ? ColumnKind.TIMES : ColumnKind.NUMBERS;
  }

  /** Stores a row's cell, and returns false if it is not what the survey saw. */
  final boolean load(int index, Row row, CellReader cells) {
    Kind found = cells.read(row, survey.position());
    if (found == Kind.MISSING) {
      return true;
    }
    if (kind != null && found != kind) {
      return false;
    }
    store(index, row, cells);
    return true;
  }

  abstract int bytesPerRow();

  /** Makes room for the rows, all of them missing. */
  abstract void allocate(int rows);

  abstract void store(int index, Row row, CellReader cells);

  abstract Column finish();

  private static final class Doubles extends ColumnLoader {
    private final Decimal decimal;
    private double[] values = {};

    Doubles(ColumnSurvey survey, Decimal decimal) {
      super(survey, Kind.NUMBER);
      this.decimal = decimal;
    }

    @Override
    int bytesPerRow() {
      return Double.BYTES;
    }

    @Override
    void allocate(int rows) {
      values = new double[rows];
      Arrays.fill(values, Double.NaN);
    }

    @Override
    void store(int index, Row row, CellReader cells) {
      values[index] = cells.number.toDouble(decimal);
    }

    @Override
    Column finish() {
      return new Column.Reals(survey.name(), numberKind(), values);
    }
  }

  private static final class Longs extends ColumnLoader {
    private final ToLongBiFunction<Row, CellReader> conversion;
    private long[] values = {};
    private boolean[] missing = {};

    Longs(ColumnSurvey survey, @Nullable Kind kind, ToLongBiFunction<Row, CellReader> conversion) {
      super(survey, kind);
      this.conversion = conversion;
    }

    @Override
    int bytesPerRow() {
      return Long.BYTES + 1;
    }

    @Override
    void allocate(int rows) {
      values = new long[rows];
      missing = new boolean[rows];
      Arrays.fill(missing, true);
    }

    @Override
    void store(int index, Row row, CellReader cells) {
      values[index] = conversion.applyAsLong(row, cells);
      missing[index] = false;
    }

    @Override
    Column finish() {
      return new Column.Integers(survey.name(), numberKind(), values, missing);
    }
  }

  /** Values that no primitive holds, replaced in the end by their places in sorted order. */
  private static final class Exact extends ColumnLoader {
    /** A BigDecimal around a BigInteger of three words, and the arrays that refer to it. */
    private static final int BYTES = 140;

    private final Function<CellReader, BigDecimal> conversion;
    private final ColumnLoader rounded;
    private @Nullable BigDecimal[] values = {};

    Exact(
        ColumnSurvey survey,
        Kind kind,
        Function<CellReader, BigDecimal> conversion,
        ColumnLoader rounded) {
      super(survey, kind);
      this.conversion = conversion;
      this.rounded = rounded;
    }

    @Override
    ColumnLoader inChunks() {
      return rounded;
    }

    @Override
    int bytesPerRow() {
      return BYTES;
    }

    @Override
    void allocate(int rows) {
      values = new BigDecimal[rows];
    }

    @Override
    void store(int index, Row row, CellReader cells) {
      values[index] = conversion.apply(cells);
    }

    @Override
    Column finish() {
      BigDecimal[] sorted =
          Arrays.stream(values).filter(Objects::nonNull).sorted().toArray(BigDecimal[]::new);
      long[] places = new long[values.length];
      boolean[] missing = new boolean[values.length];
      for (int i = 0; i < values.length; i++) {
        missing[i] = values[i] == null;
        // Equal keys take the same path through the search, so ties stay ties.
        places[i] = missing[i] ? 0 : Arrays.binarySearch(sorted, values[i]);
      }
      values = new BigDecimal[0];
      return new Column.Integers(survey.name(), numberKind(), places, missing);
    }
  }
}
