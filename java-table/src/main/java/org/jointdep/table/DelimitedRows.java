package org.jointdep.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jspecify.annotations.Nullable;

/** The rows of CSV and its kin, split by FastCSV. */
final class DelimitedRows implements Rows {
  /** How quotes are read. */
  enum Quoting {
    /** As RFC 4180 has it. */
    STRICT,
    /** Blanks may stand between a separator and a quote. */
    PADDED,
    /** Text may follow a closing quote, as it may in a title. For detection only. */
    LENIENT
  }

  /**
   * A noncharacter, appended as a line of its own. The parser lets an unclosed quote swallow the
   * rest of the file; this mark then arrives inside a cell, which gives that away.
   */
  private static final char END = 0xffff;

  private final Row row = new Row();
  private final CloseableIterator<Row> records;
  private final Terminated input;
  private final char separator;
  private boolean ended;

  /** The line breaks and separators inside the quoted cells of the current row. */
  private int breaks;

  private int separators;
  private boolean loneQuotes;
  private String swallowed = "";
  private long swallowings;

  DelimitedRows(Reader text, long firstLine, char separator, Quoting quoting) {
    this.separator = separator;
    input = new Terminated(text);
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .skipEmptyLines(false)
            .trimWhitespacesAroundQuotes(quoting == Quoting.PADDED)
            .allowExtraCharsAfterClosingQuote(quoting == Quoting.LENIENT)
            .maxBufferSize(Row.MAX_CHARS)
            .build(new Collector(firstLine - 1), input)
            .iterator();
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      records.next();
      return ended ? null : row;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      if (e.getCause() instanceof OutOfMemoryError cause) {
        throw cause;
      }
      throw input.overflowed() ? tooLong() : badQuote();
    }
  }

  /** Counts what a quoted cell holds. One that starts and ends between cells had lone quotes. */
  private void watch(char[] chars, int from, int to) {
    int before = breaks;
    int inside = 0;
    for (int at = from; at < to; at++) {
      inside += chars[at] == separator ? 1 : 0;
      boolean crlf = chars[at] == '\n' && at > from && chars[at - 1] == '\r';
      breaks += isBreak(chars[at]) && !crlf ? 1 : 0;
    }
    if (breaks > before) {
      separators += inside;
      loneQuotes |= inside >= breaks - before && isEdge(chars[from]) && isEdge(chars[to - 1]);
    }
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean isEdge(char c) {
    return c == separator || isBreak(c);
  }

  /** Whole rows inside a cell have as many separators as any other row. */
  private void checkSwallowing() {
    boolean rows = breaks > 2 && separators > 0 && separators == breaks * (row.size() - 1L);
    if ((loneQuotes || rows) && swallowings++ == 0) {
      swallowed =
          "The quote on line %s is closed only on line %s, so %s lines became one row"
              .formatted(row.line(), row.line() + breaks, Wording.grouped(breaks + 1L));
    }
    breaks = 0;
    separators = 0;
    loneQuotes = false;
  }

  @Override
  public List<String> notes() {
    return swallowings == 0
        ? List.of()
        : List.of(
            swallowed
                + (swallowings > 1 ? ", and that happens " + swallowings + " times" : "")
                + ". If the quotes are ditto or inch marks, rows are lost: write those cells out.");
  }

  private InputException tooLong() {
    return new InputException(
        "line "
            + row.line()
            + " has a cell of more than "
            + Wording.count(Row.MAX_CHARS, "character")
            + ", which is the limit"
            + (input.holdsLineBreak()
                ? "; if it should be shorter, its closing quote is missing"
                : ""));
  }

  private InputException badQuote() {
    return new InputException(
        "line "
            + row.line()
            + " has a quote that is not closed at the end of its cell;"
            + " a quote inside a quoted cell must be doubled");
  }

  @Override
  public void close() throws IOException {
    records.close();
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Row> {
    private final long linesBefore;

    Collector(long linesBefore) {
      this.linesBefore = linesBefore;
    }

    @Override
    protected void handleBegin(long line) {
      row.begin(linesBefore + line);
    }

    @Override
    protected void handleField(int index, char[] chars, int offset, int length, boolean quoted) {
      if (length > 0 && chars[offset + length - 1] == END && input.isExhausted()) {
        if (quoted) {
          throw badQuote();
        }
        ended = true;
      }
      if (quoted) {
        watch(chars, offset, offset + length);
      }
      row.add(chars, offset, length);
    }

    @Override
    protected Row buildRecord() {
      checkSwallowing();
      return row;
    }
  }

  private static final class Terminated extends Reader {
    private static final String TAIL = "\n" + END;

    private final Reader text;
    private int appended;

    /** The parser's buffer, as last filled. */
    private char[] buffer = {};

    private int kept;

    Terminated(Reader text) {
      this.text = text;
    }

    /** Returns whether the parser gave up with its largest buffer nearly full of one cell. */
    boolean overflowed() {
      return buffer.length == Row.MAX_CHARS && kept > Row.MAX_CHARS / 2 && appended == 0;
    }

    boolean holdsLineBreak() {
      return CharBuffer.wrap(buffer, 0, kept).chars().anyMatch(c -> c == '\n' || c == '\r');
    }

    boolean isExhausted() {
      return appended == TAIL.length();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      buffer = target;
      kept = offset;
      int count = appended == 0 ? text.read(target, offset, length) : -1;
      if (count < 0 && appended < TAIL.length()) {
        target[offset] = TAIL.charAt(appended++);
        return 1;
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
