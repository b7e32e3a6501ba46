package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cells of text under headings. The first column names the rows. */
record PrintedTable(String id, List<Column> columns) {
  record Column(String heading, boolean numeric, List<String> cells) {}

  /** Builds a table column by column. A column that no row fills is left out. */
  static final class Of<T> {
    private final List<T> rows;
    private final PrintedTable table;

    Of(String id, List<T> rows) {
      this.rows = rows;
      table = new PrintedTable(id, new ArrayList<>());
    }

    Of<T> words(String heading, Function<T, String> cell) {
      return add(heading, false, cell);
    }

    Of<T> numbers(String heading, Function<T, String> cell) {
      return add(heading, true, cell);
    }

    void writeTo(Document document) {
      if (!rows.isEmpty()) {
        document.table(table);
      }
    }

    private Of<T> add(String heading, boolean numeric, Function<T, String> cell) {
      List<String> cells = rows.stream().map(cell).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        table.columns.add(new Column(heading, numeric, cells));
      }
      return this;
    }
  }

  /** Starts a table whose rows are the numbers from 0. */
  static Of<Integer> counted(String id, int rows) {
    return new Of<>(id, rowsOf(rows, k -> k));
  }

  static <T> List<T> rowsOf(int count, IntFunction<T> row) {
    return IntStream.range(0, count).mapToObj(row).toList();
  }

  int rows() {
    return columns.get(0).cells.size();
  }
}
