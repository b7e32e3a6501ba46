package org.jointdep.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Streams one table as CSV, at full precision, with text that no spreadsheet takes for a formula.
 */
final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  private final CsvWriter out;

  private Csv(CsvWriter out) {
    this.out = out;
  }

  static void write(Answer answer, Writer writer) throws IOException {
    CsvWriter out =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new SemicolonQuoting())
            .build(writer);
    answer.csv(new Csv(out));
    out.flush();
  }

  void header(String names) {
    out.writeRecord(names.split(",", -1));
  }

  /** Writes a row. What was not computed is null, and is left empty. */
  void row(@Nullable Object... values) {
    out.writeRecord(Arrays.stream(values).map(Csv::cell).toList());
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
    }
    if (value instanceof String text) {
      return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    return value == null
        ? ""
        : value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
  }

  /** In much of the world a spreadsheet would start a new cell at a bare semicolon. */
  private static final class SemicolonQuoting implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0;
    }
  }
}
