package org.jointdep.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Streams the flat table that {@link Fields#csv} describes, at full precision, with text that no
 * spreadsheet takes for a formula.
 */
final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  /** Where a column's cells come from. {@code item} is −1 for all of a list. */
  private record Source(Field field, boolean inTable, int item) {
    @Nullable Object at(int row) {
      Object value = inTable ? field.at(row) : Tree.of(field, true);
      if (!(value instanceof List<?> list)) {
        return value;
      } else if (item >= 0) {
        return list.get(item);
      }
      return field.type() == Field.Type.STRING
          ? list.stream().map(String::valueOf).collect(Collectors.joining("; "))
          : list;
    }
  }

  private Csv() {}

  static void write(Fields result, Writer writer) throws IOException {
    List<String> plan = result.strings("_csv");
    Fields table = result.members(plan.get(0));
    List<String> headings = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (String column : plan.get(1).split(",", -1)) {
      String[] sides = column.split("=", 2);
      headings.add(sides[0]);
      sources.add(source(result, table, sides[sides.length - 1].split("[\\[\\]]", -1)));
    }
    CsvWriter out =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new SemicolonQuoting())
            .build(writer);
    out.writeRecord(headings);
    for (int row = 0; row < (plan.get(0).isEmpty() ? 1 : table.rows()); row++) {
      List<@Nullable Object> values = new ArrayList<>();
      int lines = 1;
      for (Source source : sources) {
        Object value = source.at(row);
        values.add(value);
        lines = value instanceof List<?> list ? list.size() : lines;
      }
      for (int line = 0; line < lines; line++) {
        List<String> cells = new ArrayList<>();
        for (Object value : values) {
          cells.add(cell(value instanceof List<?> list ? list.get(line) : value));
        }
        out.writeRecord(cells);
      }
    }
    out.flush();
  }

  /** Splits a typed list, in which an item with a comma is quoted as in a file. */
  static List<String> cells(String list) {
    return CsvReader.builder().ofCsvRecord(list).stream()
        .flatMap(line -> line.getFields().stream())
        .map(String::strip)
        .toList();
  }

  private static Source source(Fields result, Fields table, String[] nameAndItem) {
    boolean inTable = table.has(nameAndItem[0]);
    Field field = result.get("");
    Fields scope = inTable ? table : result;
    for (String step : nameAndItem[0].split("\\.", -1)) {
      field = scope.get(step);
      scope = field.members();
    }
    return new Source(
        field, inTable, nameAndItem.length > 1 ? Integer.parseInt(nameAndItem[1]) : -1);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    return value == null || (value instanceof Double x && x.isInfinite()) ? "" : value.toString();
  }

  /** In much of the world a spreadsheet would start a new cell at a bare semicolon. */
  private static final class SemicolonQuoting implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0;
    }
  }
}
