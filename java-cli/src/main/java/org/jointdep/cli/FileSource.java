package org.jointdep.cli;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.streaming.TableSource;
import org.jointdep.table.Column;
import org.jointdep.table.OpenTable;
import org.jointdep.table.Table;

/** A file that is read afresh for each pass, a chunk at a time. */
final class FileSource implements TableSource {
  /** What the map holds in memory for a cell and for a row: values, ranks, bins and scratch. */
  private static final double CELL_BYTES = 24;

  private static final double ROW_BYTES = 64;
  private static final double USABLE_HEAP = 0.7;

  /** Stops the reading after its first chunk. */
  private static final class FirstRow extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final OpenTable file;
  private final boolean chosen;
  private final Table heading;

  FileSource(OpenTable file, boolean chosen) {
    this.file = file;
    this.chosen = chosen;
    heading = firstRow(file);
  }

  /** Whether passes serve better than a heap that could hold the table, but little else. */
  static boolean crowdsHeap(OpenTable file) {
    int columns = file.columns().size();
    double bytes = file.rows() * (CELL_BYTES * columns + ROW_BYTES);
    return columns <= MOST_COLUMNS && bytes > USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  private static Table firstRow(OpenTable file) {
    List<Table> chunks = new ArrayList<>();
    try {
      file.forEachChunk(
          1,
          chunk -> {
            chunks.add(chunk);
            throw new FirstRow();
          });
    } catch (FirstRow expected) {
      // The rest is left unread.
    }
    return chunks.get(0);
  }

  /** The first row, which has the names and kinds of the columns. */
  Table heading() {
    return heading;
  }

  @Override
  public List<String> columns() {
    return file.columns();
  }

  @Override
  public boolean chosen() {
    return chosen;
  }

  @Override
  public ColumnKind kind(String column) {
    return heading.columns().get(columns().indexOf(column)).kind();
  }

  @Override
  public <T extends Serializable> T run(List<String> columns, Pass<T> pass, Job job) {
    int[] places = columns.stream().mapToInt(columns()::indexOf).toArray();
    int rows = Batch.bestRows(columns().size());
    int chunks = (int) ((file.rows() + rows - 1) / rows);
    T result = pass.start();
    int[] done = {0};
    file.forEachChunk(
        rows,
        chunk -> {
          List<Column> some = Arrays.stream(places).mapToObj(chunk.columns()::get).toList();
          Batch batch =
              new Batch(
                  (long) done[0] * rows,
                  chunk.rows(),
                  some.stream().map(FileSource::values).toArray(double[][]::new),
                  some.stream().map(FileSource::labels).toList());
          job.part(done[0]++, chunks).forEach(1, (worker, only) -> pass.add(result, batch));
        });
    return result;
  }

  private static List<String> labels(Column column) {
    return column instanceof Column.Words words ? words.labels() : List.of();
  }

  private static double[] values(Column column) {
    if (column instanceof Column.Reals reals) {
      return reals.values();
    }
    double[] values =
        column instanceof Column.Words words
            ? Arrays.stream(words.codes()).asDoubleStream().toArray()
            : Arrays.stream(((Column.Integers) column).values()).asDoubleStream().toArray();
    Arrays.setAll(values, row -> column.isMissing(row) ? Double.NaN : values[row]);
    return values;
  }
}
