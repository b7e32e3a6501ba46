package org.jointdep.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One worksheet of an xlsx file, streamed by fastexcel. Number formats are ignored: a date or a
 * percentage is stored as a number that is in the right order already.
 */
final class SheetGrid implements Grid {
  private static final int FEWEST_ROWS = 3;

  private final ReadableWorkbook workbook;
  private final Sheet sheet;
  private final List<Row> sample;
  private final List<String> notes = new ArrayList<>();

  private SheetGrid(ReadableWorkbook workbook, ReadOptions options) throws IOException {
    this.workbook = workbook;
    List<Sheet> sheets = workbook.getSheets().toList();
    String wanted = options.sheet();
    if (wanted != null) {
      sheet = sheets.get(new Names("sheet", names(sheets)).find(wanted));
    } else {
      List<Sheet> visible =
          sheets.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
      sheet = firstWithTable(visible.isEmpty() ? sheets : visible, options);
      if (visible.size() > 1) {
        notes.add(
            "Read the sheet "
                + Wording.quote(sheet.getName())
                + "; --sheet chooses among "
                + Wording.list(names(visible))
                + ".");
      }
    }
    sample = sampleOf(sheet, options);
  }

  static Grid open(Source source, ReadOptions options) throws IOException {
    ReadableWorkbook workbook = null;
    try {
      workbook = workbook(source);
      return new SheetGrid(workbook, options);
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw e instanceof InputException refusal ? refusal : damaged(e);
    }
  }

  private static ReadableWorkbook workbook(Source source) throws IOException {
    Path file = source.plainFile();
    if (file != null) {
      return new ReadableWorkbook(file.toFile());
    }
    try (InputStream in = source.open()) {
      return new ReadableWorkbook(in);
    }
  }

  /** The library signals a bad file with unchecked exceptions of many kinds. */
  private static InputException damaged(Exception cause) {
    return new InputException(
        "the file is a zip archive but not an xlsx workbook that jointdep can read ("
            + Wording.oneLine(String.valueOf(cause.getMessage()))
            + "); save it again as xlsx or CSV");
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  /** Passes over cover pages and notes: sheets without a few rows of several values. */
  private static Sheet firstWithTable(List<Sheet> sheets, ReadOptions options) throws IOException {
    CellReader cells = new CellReader(options);
    Sheet best = sheets.get(0);
    int bestGrade = 0;
    for (Sheet sheet : sheets) {
      List<Row> rows = sampleOf(sheet, options);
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

  private static List<Row> sampleOf(Sheet sheet, ReadOptions options) throws IOException {
    List<Row> sample = new ArrayList<>();
    try (Rows rows = new SheetRows(sheet, options.skip() + 1L)) {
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
    return new SheetRows(sheet, line);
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
    workbook.close();
  }

  private static final class SheetRows implements Rows {
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final long firstLine;
    private final Row row = new Row();
    private long line;

    SheetRows(Sheet sheet, long firstLine) throws IOException {
      stream = sheet.openStream();
      rows = stream.iterator();
      this.firstLine = firstLine;
    }

    @Override
    public @Nullable Row next() {
      try {
        while (rows.hasNext()) {
          var cells = rows.next();
          // A row need not state its number, and the library then counts from 0.
          line = Math.max(line + 1, cells.getRowNum());
          if (line >= firstLine) {
            row.begin(line);
            cells.forEach(this::add);
            return row;
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw e instanceof InputException refusal ? refusal : damaged(e);
      }
    }

    private void add(@Nullable Cell cell) {
      if (cell == null) {
        row.add("");
      } else if (cell.getValue() instanceof BigDecimal) {
        row.add(cell.getRawValue(), Row.STORED);
      } else if (cell.getValue() != null) {
        row.add(cell.getValue().toString());
      } else {
        // A formula that gives "" and one that was never computed both save an empty value.
        String formula = cell.getFormula();
        boolean uncomputed = formula != null && !formula.isEmpty() && !formula.contains("\"\"");
        row.add(uncomputed ? "0" : "", uncomputed ? Row.UNSAVED : 0);
      }
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
