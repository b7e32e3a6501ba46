package org.jointdep.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, as saved. A date is its number of days in Excel's count from 1900. */
final class SheetRows implements Rows {
  static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(1462);
  private static final double DAY_SECONDS = 86_400;

  private record Merged(String text, int flags, long firstRow, long lastRow) {}

  private final Workbook book;
  private final Xml xml;
  private final Merges merges;
  private final long firstLine;
  private final Row row = new Row();
  private final DateCell date = new DateCell();

  /** The merged cells that may still reach down, by column. */
  private final TreeMap<Integer, Merged> reaching = new TreeMap<>();

  private long line;
  private long firstFilledLine;
  private String text = "";
  private int flags;

  SheetRows(Workbook book, Workbook.Sheet sheet, Merges merges, long firstLine) throws IOException {
    this.book = book;
    this.merges = merges;
    this.firstLine = firstLine;
    xml = new Xml(book.bytes(sheet.part()));
  }

  @Override
  public @Nullable Row next() {
    while (xml.find("row")) {
      // A row need not state its number, nor a cell its column.
      line = Math.max(line + 1, xml.integer("r"));
      row.begin(line);
      boolean own = false;
      for (String tag = xml.next("row"); !tag.isEmpty(); tag = xml.next("row")) {
        if (tag.equals("c")) {
          own |= addCell();
        }
      }
      // Where every column is merged over two rows, the second is no row of the table.
      if (own && line >= firstLine) {
        reaching.values().removeIf(merged -> merged.lastRow < line);
        fillTo(reaching.isEmpty() ? 0 : reaching.lastKey() + 1);
        return row;
      }
    }
    return null;
  }

  /** Returns whether the cell has a value. */
  private boolean addCell() {
    String reference = xml.attribute("r");
    int column = reference.isEmpty() ? row.size() : Merges.column(reference);
    if (column < row.size()) {
      throw Xml.damaged("the cells of row " + line + " are out of order");
    }
    readCell();
    fillTo(column);
    if (text.isEmpty()) {
      fillTo(column + 1);
      return false;
    }
    row.add(text, flags);
    long lastRow = merges.lastRow(line, column);
    if (lastRow > line) {
      reaching.put(column, new Merged(text, flags, line, lastRow));
    }
    return true;
  }

  private void fillTo(int size) {
    while (row.size() < size) {
      Merged merged = reaching.isEmpty() ? null : reaching.get(row.size());
      if (merged == null || merged.lastRow < line || merged.firstRow < firstLine) {
        row.add("");
      } else {
        row.add(merged.text, merged.flags);
        firstFilledLine = firstFilledLine == 0 ? merged.firstRow : firstFilledLine;
      }
    }
  }

  private void readCell() {
    String type = xml.attribute("t");
    Workbook.Format format = book.format(xml.integer("s"));
    boolean formula = false;
    boolean saved = false;
    text = "";
    for (String tag = xml.next("c"); !tag.isEmpty(); tag = xml.next("c")) {
      formula |= tag.equals("f");
      if (tag.equals("v") || tag.equals("is")) {
        saved = true;
        text = tag.equals("v") ? xml.text() : xml.richText("is");
      }
    }
    boolean textual = type.equals("str") || type.equals("inlineStr");
    flags = formula ? Row.COMPUTED : 0;
    if (text.isEmpty()) {
      // A formula that gives "" says that its result is text. One never computed does not.
      if (formula && !(textual && saved)) {
        text = "0";
        flags = Row.UNSAVED;
      }
      return;
    }
    switch (type) {
      case "s" -> text = book.string(Xml.whole(text));
      case "str" -> text = Xml.unescape(text);
      case "b" -> text = Boolean.toString(text.equals("1") || text.equals("true"));
      case "d" -> readIsoDate();
      case "e", "inlineStr" -> {}
      default -> readNumber(format, formula);
    }
  }

  private void readNumber(Workbook.Format format, boolean formula) {
    if (formula && text.equals("0") && book.isUncalculated()) {
      flags = Row.DOUBTFUL;
    }
    flags |= Row.STORED | (format == Workbook.Format.NUMBER ? 0 : Row.TIME);
    if (format == Workbook.Format.DATE && book.isFrom1904() && text.matches("-?\\d+(\\.\\d+)?")) {
      text = new BigDecimal(text).add(DAYS_TO_1904).toPlainString();
    }
  }

  private void readIsoDate() {
    if (date.read(text.startsWith("T") ? text.substring(1) : text) && date.allows(DateOrder.YMD)) {
      double days = (date.seconds(DateOrder.YMD, 0) + date.nano() / 1e9) / DAY_SECONDS;
      text =
          Wording.number(date.form() == DateCell.Form.TIME ? days : days - DAY_ZERO.toEpochDay());
      flags |= Row.STORED | Row.TIME;
    }
  }

  @Override
  public List<String> notes() {
    return firstFilledLine == 0
        ? List.of()
        : List.of(
            "Each merged cell's value fills its rows, the first from row " + firstFilledLine + ".");
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
