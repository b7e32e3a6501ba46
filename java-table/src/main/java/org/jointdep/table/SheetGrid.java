package org.jointdep.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.Workbook.Sheet;

/** One worksheet of an xlsx file. A percentage or a date is the number that is stored for it. */
final class SheetGrid implements Grid {
  private static final int FEWEST_ROWS = 3;

  private final Workbook book;
  private final Sheet sheet;
  private final Merges merges;
  private final List<Row> sample;
  private final List<String> notes = new ArrayList<>();

  private SheetGrid(Workbook book, ReadOptions options) throws IOException {
    this.book = book;
    List<Sheet> sheets = book.sheets();
    String wanted = options.sheet();
    if (wanted != null) {
      sheet = sheets.get(new Names("sheet", names(sheets)).find(wanted));
    } else {
      List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
      sheet = firstWithTable(book, visible.isEmpty() ? sheets : visible, options);
      if (visible.size() > 1) {
        notes.add(
            "Read the sheet "
                + Wording.quote(sheet.name())
                + "; --sheet chooses among "
                + Wording.list(names(visible))
                + ".");
      }
    }
    merges = Merges.of(book, sheet);
    sample = sampleOf(book, sheet, options);
  }

  static Grid open(Source source, ReadOptions options) throws IOException {
    Workbook book = null;
    try {
      book = new Workbook(source.asFile());
      return new SheetGrid(book, options);
    } catch (IOException | RuntimeException e) {
      if (book != null) {
        book.close();
      }
      if (e instanceof ZipException) {
        throw Xml.damaged("it is damaged or cut short");
      }
      throw e;
    }
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::name).toList();
  }

  /** Passes over cover pages and notes: sheets without a few rows of several values. */
  private static Sheet firstWithTable(Workbook book, List<Sheet> sheets, ReadOptions options)
      throws IOException {
    CellReader cells = new CellReader(options);
    Sheet best = sheets.get(0);
    int bestGrade = 0;
    for (Sheet sheet : sheets) {
      List<Row> rows = sampleOf(book, sheet, options);
      long wide = rows.stream().filter(row -> row.filled() > 1).count();
      long numeric = rows.stream().filter(row -> cells.values(row) > 1).count();
      if (numeric >= FEWEST_ROWS) {
        return sheet;
      }
      if (wide > bestGrade) {
        best = sheet;
        bestGrade = (int) wide;
      }
    }
    return best;
  }

  /** Detection sees merged cells as they are stored, so that a tall title stays one line. */
  private static List<Row> sampleOf(Workbook book, Sheet sheet, ReadOptions options)
      throws IOException {
    List<Row> sample = new ArrayList<>();
    try (Rows rows = new SheetRows(book, sheet, Merges.NONE, options.skip() + 1L)) {
      Grid.collectSample(rows, sample);
    }
    return sample;
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public Rows open(long line) throws IOException {
    return new SheetRows(book, sheet, merges, line);
  }

  @Override
  public String shown(Row row, int cell) {
    return time(row, cell);
  }

  /** Returns a stored date or time as ISO 8601 writes it, and any other cell as it is. */
  static String time(Row row, int cell) {
    String text = row.text(cell);
    if (!row.is(cell, Row.TIME) || !text.matches("\\d{1,7}(\\.\\d+)?")) {
      return text;
    }
    double days = Double.parseDouble(text);
    LocalDateTime time = SheetRows.DAY_ZERO.atStartOfDay().plusSeconds(Math.round(86_400 * days));
    return (days < 1 ? time.toLocalTime() : days == Math.rint(days) ? time.toLocalDate() : time)
        .toString();
  }

  @Override
  public char separator() {
    return NO_SEPARATOR;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
