package org.jointdep.table;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jointdep.internal.judge.MissingValues;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.Decimal;

/** Says what a cell holds, and leaves the details in {@link #number} or {@link #date}. */
final class CellReader {
  /** What a cell holds. */
  enum Kind {
    MISSING,
    NUMBER,
    DATE,
    /** A limit in place of a value, such as {@code <0.1}. */
    BOUND,
    TEXT
  }

  final NumberCell number = new NumberCell();
  final DateCell date = new DateCell();

  private final Set<String> missingWords = new HashSet<>();
  private final double[] missingCodes;

  /** The hashes of recent cells that proved to be text, which is the slowest finding. */
  private final long[] knownTexts = new long[1024];

  CellReader(ReadOptions options) {
    options.missingWords().forEach(word -> missingWords.add(Wording.lower(word.strip())));
    missingCodes = options.missingWords().stream().flatMapToDouble(this::code).toArray();
  }

  /** A code such as -999 is also missing where it is written -999.0. */
  private DoubleStream code(String word) {
    Row row = new Row();
    row.add(word);
    return number.readPlain(row, 0) ? DoubleStream.of(plainValue()) : DoubleStream.empty();
  }

  private double plainValue() {
    return number.toDouble(number.allows(Decimal.POINT) ? Decimal.POINT : Decimal.COMMA);
  }

  Kind read(Row row, int cell) {
    if (row.isEmpty(cell)) {
      return Kind.MISSING;
    }
    if (number.readPlain(row, cell)) {
      for (double code : missingCodes) {
        if (plainValue() == code) {
          return Kind.MISSING;
        }
      }
      return Kind.NUMBER;
    }
    long hash = row.hash(cell);
    int slot = (int) (hash >>> 32 ^ hash) & (knownTexts.length - 1);
    if (knownTexts[slot] == hash) {
      return Kind.TEXT;
    }
    String text = row.text(cell);
    if (MissingValues.isUsual(text)
        || MissingValues.isError(text)
        || missingWords.contains(Wording.lower(text))) {
      return Kind.MISSING;
    }
    if (date.read(text)) {
      return Kind.DATE;
    }
    if (number.readDecorated(text)) {
      return Kind.NUMBER;
    }
    if (isBound(text)) {
      return Kind.BOUND;
    }
    knownTexts[slot] = hash;
    return Kind.TEXT;
  }

  private boolean isBound(String text) {
    int at = signs(text);
    return at > 0 && text.charAt(0) != '=' && number.readDecorated(text.substring(at));
  }

  /** Returns how many characters at the start of a cell make it a bound. */
  static int signs(String text) {
    int at = 0;
    while (at < text.length() && "<>=≤≥~＜＞ ".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** Returns whether a cell holds a number, a date or a bound. */
  boolean isValue(Row row, int cell) {
    Kind kind = read(row, cell);
    return kind != Kind.MISSING && kind != Kind.TEXT;
  }

  /** Returns how many cells of a row hold a number, a date or a bound. */
  int values(Row row) {
    int count = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      count += isValue(row, cell) ? 1 : 0;
    }
    return count;
  }
}
