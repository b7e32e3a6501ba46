package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;

/** One run of the reader on bytes in memory, set up field by field. */
final class Reading {
  final List<String> notes = new ArrayList<>();
  String sheet;
  Character separator;
  Decimal decimal;
  DateOrder dateOrder;
  Charset encoding;
  Boolean header;
  int skip;
  List<String> missingWords = List.of();
  List<String> columns = List.of();
  List<String> exclude = List.of();
  List<String> also = List.of();
  List<String> ruled = List.of();
  Selection.Use use = Selection.Use.RANKS;
  boolean dropMissing = true;

  TableReader reader() {
    return new TableReader(
        new ReadOptions(sheet, separator, decimal, dateOrder, encoding, header, skip, missingWords),
        new Selection(columns, exclude, use, dropMissing, also, ruled),
        notes::add,
        share -> {});
  }

  Table read(byte[] bytes) {
    return reader().read(new ByteArrayInputStream(bytes));
  }

  Table read(String text) {
    return read(text.getBytes(UTF_8));
  }

  Table fixture(String name) {
    return reader().read(Path.of("../fixtures/inputs", name));
  }

  static Column column(Table table, String name) {
    return table.columns().get(names(table).indexOf(name));
  }

  /** Returns each row's place among the different values, or −1 for a gap. */
  static int[] levels(Column column) {
    if (column instanceof Column.Words words) {
      return JudgedTable.ofWords("x", words.kind(), words.codes(), words.labels()).levels();
    }
    List<BigDecimal> values = new ArrayList<>();
    if (column instanceof Column.Integers integers) {
      Arrays.stream(integers.values()).forEach(value -> values.add(BigDecimal.valueOf(value)));
    } else {
      Arrays.stream(values(column))
          .forEach(v -> values.add(new BigDecimal(Double.isNaN(v) ? 0 : v)));
    }
    List<BigDecimal> sorted =
        IntStream.range(0, values.size())
            .filter(row -> !column.isMissing(row))
            .mapToObj(values::get)
            .distinct()
            .sorted()
            .toList();
    return IntStream.range(0, values.size())
        .map(row -> column.isMissing(row) ? -1 : sorted.indexOf(values.get(row)))
        .toArray();
  }

  /** Reads the cells as a column x, quoted, beside a plain column y. */
  Column column(char mark, String... cells) {
    StringBuilder text = new StringBuilder("x" + mark + "y\n");
    for (int i = 0; i < cells.length; i++) {
      text.append('"').append(cells[i]).append('"').append(mark).append(7 * i + 5).append('\n');
    }
    return read(text.toString()).columns().get(0);
  }

  static List<String> names(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  /** Returns the numbers, or for text what the library makes of it. */
  static double[] values(Column column) {
    if (column instanceof Column.Words words) {
      JudgedColumn judged = JudgedTable.ofWords("x", words.kind(), words.codes(), words.labels());
      return IntStream.range(0, words.codes().length).mapToDouble(judged::value).toArray();
    }
    return ((Column.Reals) column).values();
  }

  static double[][] values(Table table) {
    return table.columns().stream().map(Reading::values).toArray(double[][]::new);
  }

  /** Returns for each value how many are below it. */
  static int[] ranks(Column column) {
    long[] values = ((Column.Integers) column).values();
    return IntStream.range(0, values.length)
        .map(i -> (int) Arrays.stream(values).filter(v -> v < values[i]).count())
        .toArray();
  }
}
