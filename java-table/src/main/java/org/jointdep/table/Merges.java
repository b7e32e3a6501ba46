package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** The cells of a worksheet that are merged over several rows. */
final class Merges {
  static final Merges NONE = new Merges();

  private static final String TAG = "mergeCell";

  /** The last row of each, by the place of its first cell. */
  private final Map<Long, Long> lastRows = new HashMap<>();

  private Merges() {}

  static Merges of(Workbook book, Workbook.Sheet sheet) throws IOException {
    if (!mentionsAny(book, sheet)) {
      return NONE;
    }
    Merges merges = new Merges();
    try (Xml xml = new Xml(book.bytes(sheet.part()))) {
      while (xml.find(TAG)) {
        String[] corners = xml.attribute("ref").split(":", -1);
        if (corners.length == 2 && row(corners[1]) > row(corners[0])) {
          merges.lastRows.put(place(row(corners[0]), column(corners[0])), row(corners[1]));
        }
      }
    }
    return merges;
  }

  /** They are listed after the cells, and a search of the bytes is far quicker than a parse. */
  private static boolean mentionsAny(Workbook book, Workbook.Sheet sheet) throws IOException {
    try (InputStream in = book.bytes(sheet.part())) {
      String tail = "";
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        String text = tail + new String(block, ISO_8859_1);
        if (text.contains(TAG)) {
          return true;
        }
        tail = text.substring(Math.max(0, text.length() - TAG.length()));
      }
    }
    return false;
  }

  /** Returns the column, from 0, of a reference such as AB12. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && i < 4 && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) & 31);
    }
    return column - 1;
  }

  private static long row(String reference) {
    return Xml.whole("0" + reference.replaceAll("\\D", ""));
  }

  private static long place(long row, int column) {
    return row << 20 | column;
  }

  /** Returns the last row that a cell's value fills, which is its own unless it is merged. */
  long lastRow(long row, int column) {
    return lastRows.isEmpty() ? row : lastRows.getOrDefault(place(row, column), row);
  }
}
