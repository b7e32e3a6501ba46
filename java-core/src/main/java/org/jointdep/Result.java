package org.jointdep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;
import org.jointdep.internal.save.SavedFile;

/** What every immutable result about a data set records. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public abstract class Result {
  private final Header header;
  private volatile List<Notice> notices;
  private volatile Fields figures = new Fields();

  /**
   * @param n the rows used
   * @param columns the columns' names
   * @param droppedRows the rows left out
   * @param seed the seed
   * @param notes how the columns were read
   * @hidden
   */
  public record Header(
      long n, List<String> columns, long droppedRows, long seed, List<String> notes) {
    /**
     * @param n the rows used
     * @param columns the columns' names
     * @param droppedRows the rows left out
     * @param seed the seed
     * @hidden
     */
    public Header(int n, List<String> columns, int droppedRows, long seed) {
      this(n, columns, droppedRows, seed, List.of());
    }
  }

  /**
   * @param header the rows and columns used
   * @param notices the warnings
   * @hidden
   */
  public Result(Header header, List<Notice> notices) {
    this.header = header;
    this.notices = List.copyOf(notices);
  }

  /** {@return the number of rows used, or the largest int if there are more} */
  public final int n() {
    return (int) Math.min(Integer.MAX_VALUE, header.n);
  }

  /** {@return the number of rows used, which on Spark may be too many for {@link #n}} */
  public final long rowCount() {
    return header.n;
  }

  /** {@return the number of columns} */
  public final int d() {
    return header.columns.size();
  }

  /** {@return the columns' names} */
  public final List<String> columns() {
    return header.columns;
  }

  /** {@return the number of rows left out for missing values} */
  public final int droppedRows() {
    return (int) Math.min(Integer.MAX_VALUE, header.droppedRows);
  }

  /** {@return the seed} */
  public final long seed() {
    return header.seed;
  }

  /** {@return what a reader should know before quoting the result, in sentences} */
  public final List<String> warnings() {
    return NoticeCode.texts(notices);
  }

  /** {@return the warnings, each with a code that programs can test} */
  public final List<Notice> notices() {
    return notices;
  }

  /** {@return how the columns were read, such as the order given to a scale of words} */
  public final List<String> notes() {
    return header.notes;
  }

  /** {@return the answer in words} */
  public String summary() {
    return Presentation.summary(fields());
  }

  /**
   * Writes the answer, its tables and its plots as one page that needs no other file. The plots
   * hold up to 2,000 rows of the data, unless {@link Options#withBinned} was set.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   */
  public final void toHtml(Path file) throws IOException {
    Presentation.save(fields(), Dialect.JAVA, file);
  }

  /**
   * Saves the result in the format that the file's extension names: a figure as .svg, .pdf or .png;
   * a journal's tables and a paragraph of methods as .docx, .tex or .md; all numbers as .csv, .xlsx
   * or .json; or the page as .html.
   *
   * <pre>{@code
   * JointDep.dependenceMap(data).save(Path.of("table.docx"));
   * }</pre>
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   * @throws InputException for another extension, or a figure of a result that has none
   */
  public final void save(Path file) throws IOException {
    SavedFile.write(fields(), file);
  }

  /**
   * Saves a figure as .svg, .pdf or .png.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @param figure "heatmap", "network" or "pairs"; only a map has the first two
   * @throws IOException if the file cannot be written
   * @throws InputException for another extension, or a figure that this result does not have
   */
  public final void save(Path file, String figure) throws IOException {
    SavedFile.write(fields(), file, figure);
  }

  /**
   * For the bindings and the command; no part of the Java API.
   *
   * @return everything in this result, by name
   * @hidden
   */
  public final Fields fields() {
    return new Fields()
        .integer("n", header.n)
        .integer("d", d())
        .strings("columns", columns())
        .integer("dropped_rows", header.droppedRows)
        .integer("seed", seed())
        .putAll(NoticeCode.describe(notices))
        .strings("notes", notes())
        .putAll(describe())
        .putAll(figures);
  }

  /** This kind's own fields, begun with {@link Fields#of}. */
  abstract Fields describe();

  /**
   * Adds what belongs to the whole call, before the result leaves the library.
   *
   * @param more further warnings
   * @param plotData what the page draws
   * @hidden
   */
  public final void complete(List<Notice> more, Fields plotData) {
    notices = Stream.concat(notices.stream(), more.stream()).distinct().toList();
    figures = new Fields().putAll(figures).putAll(plotData);
  }

  @Override
  public final String toString() {
    return summary();
  }
}
