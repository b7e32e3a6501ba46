package org.jointdep.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/** Reads the chosen columns of a table. Whatever is wrong with it is an {@link InputException}. */
public final class TableReader {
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
    try (OpenTable table = open(file)) {
      return table.whole();
    }
  }

  /** Reads a stream to its end. */
  public Table read(InputStream in) {
    try (OpenTable table = open(in)) {
      return table.whole();
    }
  }

  /** Surveys a file or a named pipe, whose rows can then be read whole or in chunks. */
  public OpenTable open(Path file) {
    try {
      return open(Source.of(file), file.toString());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Surveys a stream to its end, keeping a long one in a temporary file. */
  public OpenTable open(InputStream in) {
    try {
      return open(Source.of(in), "the input");
    } catch (IOException e) {
      throw unreadable("the input", e);
    }
  }

  private OpenTable open(Source source, String what) throws IOException {
    Grid grid = null;
    try {
      byte[] head = source.head(FileKind.HEAD);
      FileKind kind = FileKind.of(head);
      if (options.sheet() != null && kind != FileKind.WORKBOOK) {
        throw new InputException("--sheet is for xlsx workbooks, and this file is not one");
      }
      grid =
          switch (kind) {
            case WORKBOOK -> SheetGrid.open(source, options);
            case PARQUET -> ParquetGrid.open(source);
            case SPSS, STATA, SAS, SAS_TRANSPORT -> StatisticalGrid.open(kind, source, options);
            case TEXT -> new TextGrid(source, head, options);
          };
      return new OpenTable(what, source, grid, options, selection, notes, progress);
    } catch (IOException | RuntimeException e) {
      if (grid != null) {
        grid.close();
      }
      source.close();
      throw e;
    }
  }

  static InputException unreadable(String what, IOException e) {
    boolean packing = e instanceof ZipException || e instanceof EOFException;
    String cause = packing ? "it is damaged or cut short" : String.valueOf(e.getMessage());
    return new InputException(Wording.oneLine("cannot read " + what + ": " + cause));
  }
}
