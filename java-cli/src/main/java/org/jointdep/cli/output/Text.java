package org.jointdep.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Streams wrapped paragraphs and aligned tables, with a blank line between them. */
final class Text {
  private static final int WIDTH = 88;

  /** A longer first cell gets a line to itself, so that it does not push the numbers away. */
  private static final int LONGEST_FIRST_CELL = 32;

  private static final String GAP = "  ";

  private final Writer out;
  private boolean needsGap;

  private Text(Writer out) {
    this.out = out;
  }

  static void write(Answer answer, Writer out) throws IOException {
    Text text = new Text(out);
    text.paragraph(answer.summary());
    for (String warning : answer.warnings()) {
      text.paragraph("Warning: " + warning);
    }
    answer.text(text);
  }

  /** Writes a line that belongs to the block below it. */
  void heading(String heading) throws IOException {
    paragraph(heading);
    needsGap = false;
  }

  void paragraph(String sentences) throws IOException {
    wrap("", sentences);
  }

  /** Writes an indented paragraph that explains the table above it. */
  void legend(String sentences) throws IOException {
    wrap(GAP, sentences);
  }

  private void wrap(String indent, String sentences) throws IOException {
    startBlock();
    int used = 0;
    // "p = 0.001" stays on one line.
    for (String word : sentences.split("(?<!=) (?!=)", -1)) {
      if (used > 0 && used + 1 + width(word) > WIDTH) {
        out.write('\n');
        used = 0;
      }
      String piece = (used == 0 ? indent : " ") + word;
      out.write(piece);
      used += width(piece);
    }
    out.write('\n');
  }

  void table(String alignment, List<List<String>> rows) throws IOException {
    table(alignment, rows.size(), rows::get);
  }

  /**
   * Writes a table. Each row is asked for twice, so that a million of them need no memory.
   *
   * @param alignment for each column, l for left or r for right
   */
  void table(String alignment, int count, IntFunction<List<String>> rows) throws IOException {
    int[] widths = new int[alignment.length()];
    for (int i = 0; i < count; i++) {
      List<String> row = rows.apply(i);
      for (int j = 0; j < widths.length; j++) {
        int width = width(row.get(j));
        widths[j] = Math.max(widths[j], j == 0 && width > LONGEST_FIRST_CELL ? 0 : width);
      }
    }
    startBlock();
    for (int i = 0; i < count; i++) {
      List<String> row = new ArrayList<>(rows.apply(i));
      if (width(row.get(0)) > widths[0]) {
        out.write(GAP + row.set(0, "") + "\n");
      }
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < widths.length; j++) {
        String padding = " ".repeat(widths[j] - width(row.get(j)));
        if (widths[j] > 0) {
          line.append(GAP)
              .append(alignment.charAt(j) == 'r' ? padding + row.get(j) : row.get(j) + padding);
        }
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }

  private void startBlock() throws IOException {
    if (needsGap) {
      out.write('\n');
    }
    needsGap = true;
  }

  /** Counts a terminal's cells: two for East Asian characters and emoji, none for accents. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
      width += wide ? 2 : c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
    }
    return width;
  }
}
