package org.jointdep.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.table.DelimitedRows.Quoting;
import org.jspecify.annotations.Nullable;

/** A text file as a grid. The separator is the one that cuts its first lines most cleanly. */
final class TextGrid implements Grid {
  /** In order of preference when they do equally well. */
  private static final String SEPARATORS = "\t;,| ";

  /** Blanks also split many files that have a real separator, so they must win clearly. */
  private static final double BLANKS_HANDICAP = 0.9;

  private final Source source;
  private final @Nullable Charset charset;
  private final char separator;
  private final boolean padded;
  private final List<Row> sample;
  private @Nullable TextDecoder lastPass;
  private boolean usedCodePage;

  TextGrid(Source source, byte[] head, ReadOptions options) throws IOException {
    this.source = source;
    Charset wide = TextDecoder.wideEncoding(head);
    charset = options.encoding() != null ? options.encoding() : wide;
    long firstLine = options.skip() + 1L;
    String text = firstLines(firstLine);
    Character known = options.separator();
    if (text.startsWith("sep=") && text.length() > 5 && isLineEnd(text.charAt(5))) {
      char declared = text.charAt(4);
      if (known == null && declared != '"' && !isLineEnd(declared)) {
        known = declared;
      }
      text = firstLines(++firstLine);
    }
    separator = known != null ? known : bestSeparator(text, new CellReader(options));
    padded = hasPaddedQuotes(text, separator);
    sample = split(text, firstLine, separator);
    if (sample.size() < 2 && !text.isBlank()) {
      // Too few rows may be the work of a broken quote, which is then the thing to report.
      try (Rows rows = open(firstLine, Quoting.LENIENT)) {
        Grid.collectSample(rows, new ArrayList<>());
      }
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private String firstLines(long firstLine) throws IOException {
    StringBuilder text = new StringBuilder();
    int controls = 0;
    try (TextDecoder decoder = new TextDecoder(source.open(), charset)) {
      decoder.skipLines(firstLine - 1);
      int lines = 0;
      int previous = '\n';
      for (int c; text.length() < SAMPLE_CHARS && (c = decoder.read()) >= 0; previous = c) {
        boolean startsLine = isLineEnd((char) previous) && !isLineEnd((char) c) && c != '#';
        if (startsLine && ++lines > 2 * SAMPLE_ROWS) {
          break;
        }
        controls += c > 0 && c < '\t' ? 1 : 0;
        text.append((char) c);
      }
      usedCodePage = decoder.usedCodePage();
    }
    // Random bytes hold 3% of these.
    if (controls > 2 && controls > text.length() / 100) {
      throw FileKind.unsupported("binary data");
    }
    int lastLineEnd = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    boolean cut = text.length() == SAMPLE_CHARS && lastLineEnd > 0;
    return cut ? text.substring(0, lastLineEnd + 1) : text.toString();
  }

  private static char bestSeparator(String text, CellReader cells) throws IOException {
    char best = ',';
    double bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char candidate = SEPARATORS.charAt(i);
      if (text.indexOf(candidate) >= 0 || (candidate == ' ' && text.indexOf('\t') >= 0)) {
        double score = score(split(text, 1, candidate), cells);
        score *= candidate == ' ' ? BLANKS_HANDICAP : 1;
        if (score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Sums, over the rows of the commonest width, how much their cells look like whole values. */
  private static double score(List<Row> sample, CellReader cells) {
    List<Row> rows = sample.stream().filter(row -> !row.isComment()).toList();
    int width = Layout.commonest(rows, Row::size);
    double score = 0;
    for (Row row : rows) {
      if (width > 1 && row.size() == width) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
          boolean text = cells.read(row, j) == CellReader.Kind.TEXT;
          sum += !text ? 3 : holdsSeparator(row.text(j)) ? 1 : 2;
        }
        score += sum / width;
      }
    }
    return score;
  }

  private static boolean holdsSeparator(String cell) {
    return cell.chars().anyMatch(c -> c != ' ' && SEPARATORS.indexOf(c) >= 0);
  }

  private static boolean hasPaddedQuotes(String text, char separator) {
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      for (int step = -1; step <= 1; step += 2) {
        int beyond = at + step;
        while (beyond >= 0 && beyond < text.length() && text.charAt(beyond) == ' ') {
          beyond += step;
        }
        char c = beyond >= 0 && beyond < text.length() ? text.charAt(beyond) : '\n';
        if (beyond != at + step && (c == separator || isLineEnd(c))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Row> split(String text, long firstLine, char separator) throws IOException {
    List<Row> sample = new ArrayList<>();
    Quoting quoting = hasPaddedQuotes(text, separator) ? Quoting.PADDED : Quoting.LENIENT;
    try (Rows rows = rows(new StringReader(text), firstLine, separator, quoting)) {
      Grid.collectSample(rows, sample);
    } catch (InputException e) {
      // The text may stop inside a quoted cell. A real fault comes up again in the full pass.
      return sample;
    }
    return sample;
  }

  private static Rows rows(Reader text, long firstLine, char separator, Quoting quoting) {
    return separator == ' '
        ? new SpacedRows(text, firstLine)
        : new DelimitedRows(text, firstLine, separator, quoting);
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public Rows open(long line) throws IOException {
    return open(line, padded ? Quoting.PADDED : Quoting.STRICT);
  }

  private Rows open(long line, Quoting quoting) throws IOException {
    TextDecoder text = new TextDecoder(source.open(), charset);
    lastPass = text;
    text.skipLines(line - 1);
    return rows(text, line, separator, quoting);
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public List<String> notes() {
    return usedCodePage || (lastPass != null && lastPass.usedCodePage())
        ? List.of("The file is not UTF-8, so its text was read as Windows-1252 (see --encoding).")
        : List.of();
  }

  @Override
  public void close() {}
}
