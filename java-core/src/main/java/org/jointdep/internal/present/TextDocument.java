package org.jointdep.internal.present;

import java.util.List;
import java.util.function.Consumer;
import org.jointdep.internal.describe.Fields;

/** Wrapped paragraphs and aligned tables, with a blank line between them. */
final class TextDocument extends Document {
  private static final int WIDTH = 88;

  /** A longer first cell gets a line to itself, so that it does not push the numbers away. */
  private static final int LONGEST_FIRST_CELL = 44;

  private static final String GAP = "  ";

  private final StringBuilder out = new StringBuilder();
  private boolean needsGap;

  TextDocument(Fields result, Dialect dialect) {
    super(result, dialect);
  }

  @Override
  void answer(String sentences) {
    paragraph(sentences);
  }

  @Override
  void heading(String id, String question) {
    paragraph(question);
    needsGap = false;
  }

  @Override
  void paragraph(String sentences) {
    startBlock();
    wrap("", sentences);
  }

  @Override
  void note(String sentences) {
    wrap(GAP, sentences);
  }

  @Override
  void warning(String sentences) {
    paragraph("Warning: " + sentences);
  }

  @Override
  void code(String line) {
    out.append(GAP).append(line).append('\n');
  }

  @Override
  void readings(List<Reading> readings) {
    new PrintedTable.Of<>("", readings)
        .words("", Reading::name)
        .words("", Reading::value)
        .words("", r -> r.verdict() + (r.verdict().isEmpty() ? "" : "; ") + r.meaning())
        .writeTo(this);
  }

  @Override
  void table(PrintedTable table) {
    List<PrintedTable.Column> columns = table.columns();
    int[] widths = new int[columns.size()];
    for (int j = 0; j < widths.length; j++) {
      for (int i = -1; i < table.rows(); i++) {
        int width = ColumnNames.width(cell(columns.get(j), i));
        widths[j] = Math.max(widths[j], j == 0 && width > LONGEST_FIRST_CELL ? 0 : width);
      }
    }
    startBlock();
    boolean headed = columns.stream().anyMatch(column -> !column.heading().isEmpty());
    for (int i = headed ? -1 : 0; i < table.rows(); i++) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < widths.length; j++) {
        String cell = cell(columns.get(j), i);
        if (ColumnNames.width(cell) > widths[j]) {
          code(cell);
          cell = "";
        }
        String padding = " ".repeat(widths[j] - ColumnNames.width(cell));
        line.append(GAP).append(columns.get(j).numeric() ? padding + cell : cell + padding);
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  @Override
  void figure(Consumer<Markup> drawing) {}

  @Override
  String finish() {
    return out.toString();
  }

  /** Row −1 is the heading. */
  private static String cell(PrintedTable.Column column, int row) {
    return ColumnNames.plain(row < 0 ? column.heading() : column.cells().get(row));
  }

  private void wrap(String indent, String sentences) {
    int used = 0;
    // "p = 0.02" and "p ≤ 0.001" stay on one line.
    for (String word : ColumnNames.plain(sentences).split("(?<![=≤<]) (?![=≤<])", -1)) {
      if (used > 0 && used + 1 + ColumnNames.width(word) > wish("_width", WIDTH)) {
        out.append('\n');
        used = 0;
      }
      String piece = (used == 0 ? indent : " ") + word;
      out.append(piece);
      used += ColumnNames.width(piece);
    }
    out.append('\n');
    needsGap = true;
  }

  private void startBlock() {
    if (needsGap) {
      out.append('\n');
    }
    needsGap = true;
  }
}
