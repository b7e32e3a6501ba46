package org.jointdep.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/**
 * A file that has been surveyed once, so that its size and the kind of each column are known. Its
 * rows can be read any number of times, whole or in chunks.
 */
public final class OpenTable implements AutoCloseable {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_ROWS = Integer.MAX_VALUE - 8;
  private static final long MEGABYTE = 1 << 20;

  /** The ranks that are made from each cell while the table is still held. */
  private static final int RANK_BYTES = 4;

  /** The share of the heap that a few large arrays can count on. */
  private static final double USABLE_HEAP = 0.75;

  /** The survey converts nothing, so it takes less than half the time. */
  private static final double SURVEY_SHARE = 0.4;

  private final String what;
  private final Source source;
  private final Grid grid;
  private final ReadOptions options;
  private final Layout layout;
  private final ColumnChoice choice;
  private final Screening screening;
  private final List<ColumnLoader> loaders;
  private final List<ColumnLoader> identifiers;
  private final long rows;

  OpenTable(
      String what,
      Source source,
      Grid grid,
      ReadOptions options,
      Selection selection,
      Consumer<String> notes,
      DoubleConsumer progress)
      throws IOException {
    this.what = what;
    this.source = source;
    this.grid = grid;
    this.options = options;
    layout = grid.layout(options, notes);
    choice = new ColumnChoice(grid, layout, selection, notes);
    List<ColumnSurvey> surveys = new ArrayList<>();
    for (String name : layout.names()) {
      surveys.add(new ColumnSurvey(surveys.size(), name, grid.categories(surveys.size())));
    }
    grid.readOnly(choice::mayNeed);
    source.reportTo(share -> progress.accept(SURVEY_SHARE * share));
    rows = survey(surveys.toArray(new ColumnSurvey[0]), notes);
    if (rows == 0 || (rows < FEWEST_ROWS && selection.use() != Selection.Use.NUMBERS)) {
      throw new InputException(
          rows == 0
              ? "the table has no rows of data"
              : "at least 3 rows of data are needed, and the table has " + rows);
    }
    loaders = choice.loaders(surveys, Conventions.of(grid, options, selection.use(), surveys));
    grid.declarations(loaders, selection.use()).forEach(notes);
    identifiers = choice.identifiers(surveys, loaders);
    screening = new Screening(grid, layout, selection, choice, notes);
    source.reportTo(share -> progress.accept(SURVEY_SHARE + (1 - SURVEY_SHARE) * share));
  }

  private long survey(ColumnSurvey[] surveys, Consumer<String> notes) throws IOException {
    CellReader cells = new CellReader(options);
    long count = 0;
    try (Rows body = grid.body(layout)) {
      for (Row row = body.next(); row != null; row = body.next()) {
        count++;
        for (ColumnSurvey survey : surveys) {
          survey.add(row, cells);
        }
      }
      grid.notes().forEach(notes);
      body.notes().forEach(notes);
    }
    return count;
  }

  /** Returns the number of rows, with or without missing values. */
  public long rows() {
    return rows;
  }

  /** Returns the names of the columns that each chunk has. */
  public List<String> columns() {
    return loaders.stream().map(loader -> loader.survey.name()).toList();
  }

  /** Returns the descriptions that the file gives to some of those columns, by their names. */
  public Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    for (ColumnLoader loader : loaders) {
      String label = grid.label(loader.survey.position());
      if (!label.isEmpty()) {
        labels.put(loader.survey.name(), label);
      }
    }
    return labels;
  }

  /** Returns the column that the file declares as the weight of its rows. */
  public Optional<String> weight() {
    return grid.weight() < 0 ? Optional.empty() : Optional.of(layout.names().get(grid.weight()));
  }

  /** Returns whether {@link #whole} would find room in the heap. */
  public boolean fits() {
    return rows <= MOST_ROWS && bytes() <= USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  private double bytes() {
    double perRow = 0;
    for (List<ColumnLoader> some : List.of(loaders, identifiers)) {
      perRow += some.stream().mapToLong(loader -> loader.bytesPerRow() + RANK_BYTES).sum();
    }
    return perRow * rows;
  }

  /** Reads every row, and leaves out the columns that their values show to be of no use. */
  public Table whole() {
    if (!fits()) {
      throw tooLarge();
    }
    List<Table> whole = new ArrayList<>();
    read(loaders, identifiers, (int) rows, whole::add);
    return screening.screen(whole.get(0), loaders);
  }

  /**
   * Reads the file once more, holding one chunk of rows at a time. A column keeps its class and
   * kind throughout, but each chunk of text has labels of its own. Numbers that neither a double
   * nor a long holds are rounded, and times are cut to microseconds.
   *
   * @param chunkRows the most rows in a chunk
   * @param each given the chunks in order; it may keep them
   */
  public void forEachChunk(int chunkRows, Consumer<Table> each) {
    if (chunkRows < 1) {
      throw new IllegalArgumentException("A chunk needs at least one row.");
    }
    read(loaders.stream().map(ColumnLoader::inChunks).toList(), List.of(), chunkRows, each);
  }

  private void read(
      List<ColumnLoader> wanted, List<ColumnLoader> beside, int chunkRows, Consumer<Table> each) {
    CellReader cells = new CellReader(options);
    List<ColumnLoader> all = new ArrayList<>(wanted);
    all.addAll(beside);
    ColumnLoader[] columns = all.toArray(new ColumnLoader[0]);
    try (Rows body = grid.body(layout)) {
      for (long done = 0; done < rows; done += chunkRows) {
        int size = (int) Math.min(chunkRows, rows - done);
        all.forEach(loader -> loader.allocate(size));
        boolean unchanged = true;
        for (int index = 0; index < size && unchanged; index++) {
          Row row = body.next();
          for (ColumnLoader column : columns) {
            unchanged &= row != null && column.load(index, row, cells);
          }
          unchanged &= row != null;
        }
        if (!unchanged || (done + size == rows && body.next() != null)) {
          throw new InputException("the file changed while it was being read");
        }
        each.accept(
            new Table(finish(wanted), size, layout.lookUp(), choice.context(finish(beside))));
      }
    } catch (IOException e) {
      throw TableReader.unreadable(what, e);
    }
  }

  private static List<Column> finish(List<ColumnLoader> loaders) {
    return loaders.stream().map(ColumnLoader::finish).toList();
  }

  private InputException tooLarge() {
    if (rows > MOST_ROWS) {
      return new InputException("the table has more than " + Wording.count(MOST_ROWS, "row"));
    }
    long megabytes = (long) (bytes() / USABLE_HEAP / MEGABYTE) + 1;
    return new InputException(
        Wording.count(rows, "row")
            + " of "
            + Wording.count(loaders.size(), "column")
            + " need at least "
            + Wording.grouped(megabytes)
            + " MB and Java has "
            + Wording.grouped(Runtime.getRuntime().maxMemory() / MEGABYTE)
            + " MB; choose fewer columns with --columns, or set JAVA_OPTS=-Xmx"
            + 2 * megabytes
            + "m");
  }

  @Override
  public void close() {
    try (source) {
      grid.close();
    } catch (IOException e) {
      throw TableReader.unreadable(what, e);
    }
  }
}
