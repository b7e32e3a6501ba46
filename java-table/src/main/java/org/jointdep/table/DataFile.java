package org.jointdep.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/**
 * Reads a file as the command's map does: delimited text, xlsx, Parquet, or a file of SPSS, Stata
 * or SAS, gzipped or not. The content decides the format.
 */
public final class DataFile {
  private static final Selection EVERYTHING =
      new Selection(List.of(), List.of(), Selection.Use.ALL, true);

  private DataFile() {}

  /**
   * Reads every usable column, and leaves the details of the format to detection.
   *
   * @param file the file
   * @param notes told of whatever is skipped or assumed, one sentence at a time
   * @return the columns, for the map or the dependence test
   * @throws InputException if the file is absent, damaged, ambiguous or too large for the heap
   */
  public static Data read(Path file, Consumer<String> notes) {
    return read(file, ReadOptions.DETECT, notes);
  }

  /**
   * Reads every usable column.
   *
   * @param file the file
   * @param options what is known about the file, such as its sheet or its encoding
   * @param notes told of whatever is skipped or assumed, one sentence at a time
   * @return the columns, for the map or the dependence test
   * @throws InputException if the file is absent, damaged, ambiguous or too large for the heap
   */
  public static Data read(Path file, ReadOptions options, Consumer<String> notes) {
    try (OpenTable table = new TableReader(options, EVERYTHING, notes, share -> {}).open(file)) {
      table
          .weight()
          .map(
              name ->
                  "The file declares "
                      + Wording.quote(name)
                      + " as its weight; the option weights applies it.")
          .ifPresent(notes);
      return table.whole().data();
    }
  }
}
