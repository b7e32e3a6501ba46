package org.jointdep.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.jointdep.InputException;

/** Reads the chosen columns of a table. Whatever is wrong with it is an {@link InputException}. */
public final class TableReader {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_ROWS = Integer.MAX_VALUE - 8;
  private static final long MEGABYTE = 1 << 20;

  /** The ranks that are made from each cell while the table is still held. */
  private static final int RANK_BYTES = 4;

  /** The share of the heap that a few large arrays can count on. */
  private static final double USABLE_HEAP = 0.75;

  /** The survey converts nothing, so it takes less than half the time. */
  private static final double SURVEY_SHARE = 0.4;

  private final ReadOptions options;
  private final Selection selection;
  private final Consumer<String> notes;
  private final DoubleConsumer progress;

  /**
   * Creates a reader.
   *
   * @param options what the user says about the file
   * @param selection the columns to read
   * @param notes told of everything that is skipped, dropped or guessed, one sentence at a time
   * @param progress told of the share of the work that is done
   */
  public TableReader(
      ReadOptions options, Selection selection, Consumer<String> notes, DoubleConsumer progress) {
    this.options = options;
    this.selection = selection;
    this.notes = notes;
    this.progress = progress;
  }

  /** Reads a file or a named pipe. */
  public Table read(Path file) {
    try (Source source = Source.of(file)) {
      return read(source);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Reads a stream to its end. */
  public Table read(InputStream in) {
    try (Source source = Source.of(in)) {
      return read(source);
    } catch (IOException e) {
      throw unreadable("the input", e);
    }
  }

  private Table read(Source source) throws IOException {
    byte[] head = source.head(FileKind.HEAD);
    try (Grid grid =
        FileKind.of(head) == FileKind.WORKBOOK
            ? SheetGrid.open(source, options)
            : new TextGrid(source, head, options)) {
      Layout layout = Layout.of(grid, options, notes);
      ColumnChoice choice = new ColumnChoice(grid, layout, selection, notes);
      List<ColumnSurvey> surveys = new ArrayList<>();
      for (String name : layout.names()) {
        surveys.add(new ColumnSurvey(surveys.size(), name));
      }
      source.reportTo(share -> progress.accept(SURVEY_SHARE * share));
      int rows = survey(grid, layout, surveys.toArray(new ColumnSurvey[0]));

      Conventions conventions = Conventions.of(grid, options, selection.use(), surveys);
      List<ColumnLoader> loaders = new ArrayList<>();
      for (ColumnSurvey survey : choice.usable(surveys)) {
        loaders.add(survey.loader(conventions, notes));
      }
      checkMemory(rows, loaders);
      source.reportTo(share -> progress.accept(SURVEY_SHARE + (1 - SURVEY_SHARE) * share));
      Table table = choice.informative(load(grid, layout, loaders, rows));
      checkMissing(table, grid, surveys);
      return table;
    }
  }

  private static InputException unreadable(String what, IOException e) {
    boolean packing = e instanceof ZipException || e instanceof EOFException;
    String cause = packing ? "it is damaged or cut short" : String.valueOf(e.getMessage());
    return new InputException(Phrases.oneLine("cannot read " + what + ": " + cause));
  }

  private int survey(Grid grid, Layout layout, ColumnSurvey[] surveys) throws IOException {
    CellReader cells = new CellReader(options);
    int rows = 0;
    try (Body body = new Body(grid, layout)) {
      for (Row row = body.next(); row != null; row = body.next()) {
        if (rows++ == MOST_ROWS) {
          throw new InputException("the table has more than " + Phrases.count(MOST_ROWS, "row"));
        }
        for (ColumnSurvey survey : surveys) {
          survey.add(row, cells);
        }
      }
      grid.notes().forEach(notes);
      body.notes().forEach(notes);
    }
    if (rows < FEWEST_ROWS && (rows == 0 || selection.use() == Selection.Use.RANKS)) {
      throw new InputException(
          rows == 0
              ? "the table has no rows of data"
              : "at least 3 rows of data are needed, and the table has " + rows);
    }
    return rows;
  }

  private static void checkMemory(int rows, List<ColumnLoader> loaders) {
    long needed = rows * loaders.stream().mapToLong(l -> l.bytesPerRow() + RANK_BYTES).sum();
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > USABLE_HEAP * heap) {
      long megabytes = (long) (needed / USABLE_HEAP / MEGABYTE) + 1;
      throw new InputException(
          Phrases.count(rows, "row")
              + " of "
              + Phrases.count(loaders.size(), "column")
              + " need at least "
              + Phrases.grouped(megabytes)
              + " MB and Java has "
              + Phrases.grouped(heap / MEGABYTE)
              + " MB; choose fewer columns with --columns, or set JAVA_OPTS=-Xmx"
              + 2 * megabytes
              + "m");
    }
  }

  private Table load(Grid grid, Layout layout, List<ColumnLoader> loaders, int rows)
      throws IOException {
    CellReader cells = new CellReader(options);
    ColumnLoader[] columns = loaders.toArray(new ColumnLoader[0]);
    loaders.forEach(loader -> loader.allocate(rows));
    boolean unchanged = true;
    try (Body body = new Body(grid, layout)) {
      for (int index = 0; index < rows && unchanged; index++) {
        Row row = body.next();
        for (ColumnLoader column : columns) {
          unchanged &= row != null && column.load(index, row, cells);
        }
      }
      if (!unchanged || body.next() != null) {
        throw new InputException("the file changed while it was being read");
      }
    }
    return new Table(loaders.stream().map(ColumnLoader::finish).toList(), rows);
  }

  private void checkMissing(Table table, Grid grid, List<ColumnSurvey> surveys) {
    Set<String> used = table.columns().stream().map(Column::name).collect(Collectors.toSet());
    List<String> counts = new ArrayList<>();
    for (ColumnSurvey survey : surveys) {
      if (survey.missing() > 0 && used.contains(survey.name())) {
        if (!selection.dropMissing()) {
          throw new InputException(
              "column "
                  + Phrases.quote(survey.name())
                  + " has a missing value on "
                  + grid.place(survey.firstMissingLine())
                  + "; --missing drop leaves such rows out");
        }
        counts.add(Phrases.grouped(survey.missing()) + " in " + Phrases.quote(survey.name()));
      }
    }
    if (counts.isEmpty()) {
      return;
    }
    int complete = table.completeRows();
    String cause = " missing values (" + Phrases.list(counts) + ")";
    if (complete < FEWEST_ROWS && selection.use() == Selection.Use.RANKS) {
      throw new InputException(
          "at least 3 complete rows are needed, and"
              + cause
              + " leave "
              + complete
              + "; leave out the sparse columns with --exclude");
    }
    notes.accept(
        "Dropped "
            + Phrases.grouped(table.rows() - complete)
            + " of "
            + Phrases.count(table.rows(), "row")
            + " for"
            + cause
            + ".");
  }
}
