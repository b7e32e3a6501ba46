package org.jointdep.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointdep.internal.judge.RoleInference;
import org.jointdep.table.CellReader.Kind;

/** Finds the row of names among a file's first rows: it has words where the others have values. */
final class HeaderSearch {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2100;

  private final List<Row> rows;
  private final CellReader cells;
  private final boolean spaced;
  private final int width;
  private final boolean[] holdsValues;
  private final int firstData;

  HeaderSearch(List<Row> rows, CellReader cells, boolean spaced) {
    this.rows = rows;
    this.cells = cells;
    this.spaced = spaced;
    List<Row> later = rows.subList(rows.size() / 2, rows.size());
    width = later.stream().mapToInt(Row::extent).max().orElse(0);
    holdsValues = new boolean[width];
    for (int j = 0; j < width; j++) {
      int balance = 0;
      for (Row row : later) {
        Kind kind = cells.read(row, j);
        balance += kind == Kind.MISSING ? 0 : kind == Kind.TEXT ? -1 : 1;
      }
      holdsValues[j] = balance > 0;
    }
    int usual = Layout.commonest(later, Row::filled);
    int index = 0;
    while (index < rows.size()
        && !(isData(rows.get(index)) && 2 * rows.get(index).filled() > usual)) {
      index++;
    }
    firstData = index;
  }

  /** Returns the position of the header among the rows, or −1 if there is none. */
  int header() {
    if (firstData == rows.size()) {
      return headerOfWords();
    }
    int best = -1;
    for (int i = 0; i < firstData; i++) {
      Row row = rows.get(i);
      if (mayBeHeader(row) && (best < 0 || replaces(row, rows.get(best)))) {
        best = i;
      }
    }
    return best < 0 && hasNumbersAsNames(firstData) ? firstData : best;
  }

  /** Returns the position of the first row of a table that has no header. */
  int firstWithoutHeader() {
    int first = 0;
    while (first < firstData && firstData < rows.size() && isTitle(rows.get(first))) {
      first++;
    }
    return first;
  }

  private boolean isTitle(Row row) {
    return !isData(row) && !isAllMissing(row);
  }

  private boolean isAllMissing(Row row) {
    return cells.values(row) == 0 && count(row, Kind.TEXT) == 0;
  }

  private boolean isData(Row row) {
    int values = 0;
    int words = 0;
    for (int j = 0; j < width; j++) {
      if (holdsValues[j]) {
        values += cells.isValue(row, j) ? 1 : 0;
        words += cells.read(row, j) == Kind.TEXT ? 1 : 0;
      }
    }
    return values > 0 && values >= words && !row.text(row.firstFilled()).endsWith(":");
  }

  private int count(Row row, Kind kind) {
    int count = 0;
    for (int j = 0; j < row.size(); j++) {
      count += cells.read(row, j) == kind ? 1 : 0;
    }
    return count;
  }

  private boolean mayBeHeader(Row row) {
    if (isData(row) || isAllMissing(row) || row.text(row.firstFilled()).endsWith(":")) {
      return false;
    }
    int usual = rows.get(firstData).size();
    return spaced
        ? row.size() == usual || (row.size() == usual - 1 && usual > 2)
        : row.filled() > 1 || rows.get(firstData).filled() == 1;
  }

  /**
   * A fuller row is the better header, and what is above it a title. Among equals the first is
   * taken, unless a gap follows it: were the second a row of data, that would be reported.
   */
  private boolean replaces(Row row, Row best) {
    int gain = count(row, Kind.TEXT) - count(best, Kind.TEXT);
    if (isUnits(row) || (cells.values(row) > 0 && gain <= 1)) {
      return false;
    }
    boolean afterGap = rows.indexOf(row) == rows.indexOf(best) + 1 && row.line() > best.line() + 1;
    boolean distinct =
        IntStream.range(0, row.size())
                .filter(j -> !row.isEmpty(j))
                .mapToObj(row::text)
                .distinct()
                .count()
            == row.filled();
    return gain > 1 || (distinct && (gain == 1 || (gain == 0 && afterGap)));
  }

  /** With no column of values, the first full row is the header unless its words come again. */
  private int headerOfWords() {
    int usual = Layout.commonest(rows, Row::filled);
    int first = 0;
    while (rows.get(first).filled() < Math.min(usual, Math.max(2, usual - 1))) {
      first++;
    }
    Row row = rows.get(first);
    int recurring = 0;
    for (int j = 0; j < row.size(); j++) {
      int column = j;
      String word = row.text(j);
      boolean recurs =
          rows.stream()
              .skip(first + 1L)
              .anyMatch(other -> other.text(column).equalsIgnoreCase(word));
      recurring += recurs && !word.isEmpty() ? 1 : 0;
    }
    return 2 * recurring > row.filled() ? -1 : first;
  }

  /**
   * Recognises id,10,20,30, a row of years or dates above other numbers, and pandas' default 0,1,2.
   */
  private boolean hasNumbersAsNames(int index) {
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, rows.size());
    if (RoleInference.isLabelName(row.text(0))) {
      return true;
    }
    int numbers = 0;
    boolean years = true;
    boolean dates = true;
    boolean counting = true;
    boolean fractionsBelow = false;
    for (int j = 0; j < width; j++) {
      if (holdsValues[j] && cells.isValue(row, j)) {
        int column = j;
        years &= isYear(row.text(j)) && below.stream().noneMatch(r -> isYear(r.text(column)));
        dates &= isDate(row, j) && below.stream().noneMatch(r -> isDate(r, column));
        counting &= row.text(j).equals(Integer.toString(numbers));
        fractionsBelow |= below.stream().allMatch(r -> r.text(column).contains("."));
        numbers++;
      }
    }
    return numbers > 1 && (years || dates || (counting && (fractionsBelow || row.isEmpty(0))));
  }

  private boolean isDate(Row row, int cell) {
    return row.is(cell, Row.TIME) || cells.read(row, cell) == Kind.DATE;
  }

  /** Returns in how many columns of values a row has words, or 0 if it also has a value in one. */
  int wordsOverValues(Row row) {
    int words = 0;
    for (int j = 0; j < width; j++) {
      if (holdsValues[j] && cells.isValue(row, j)) {
        return 0;
      }
      words += holdsValues[j] && cells.read(row, j) == Kind.TEXT ? 1 : 0;
    }
    return words;
  }

  private static boolean isYear(String text) {
    return text.length() == 4
        && text.chars().allMatch(NumberCell::isDigit)
        && Integer.parseInt(text) >= FIRST_YEAR
        && Integer.parseInt(text) <= LAST_YEAR;
  }

  /** Returns whether a row holds units of measurement and nothing else. */
  boolean isUnits(Row row) {
    if (cells.values(row) > 0) {
      return false;
    }
    int units = 0;
    for (int j = 0; j < width; j++) {
      if (holdsValues[j] && cells.read(row, j) == Kind.TEXT) {
        if (!Forms.UNIT.matcher(row.text(j)).matches()) {
          return false;
        }
        units++;
      }
    }
    return units > 0;
  }

  /** Compiled on first use. */
  private static final class Forms {
    static final Pattern UNIT =
        Pattern.compile(
            "[(\\[].*[)\\]]|[-%‰\\p{Sc}]|°[CF]?|[\\p{L}\\d^]{1,8}/[\\p{L}\\d²³^/]{1,10}"
                + "|(?i:[kmcdnµμu]?(?:g|m|l|s|mol|hz|v|w|wh|pa)[²³23]?|min|h|hours|days|weeks|months"
                + "|years|mmhg|bpm|lbs?|ft|ppm|kcal|[kmg]b|usd|eur|gbp)");
  }
}
