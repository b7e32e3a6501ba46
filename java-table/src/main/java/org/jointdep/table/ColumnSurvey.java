package org.jointdep.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jointdep.InputException;
import org.jointdep.internal.judge.MissingValues;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** Watches every cell of one column go by, and then says what the column holds. */
final class ColumnSurvey {
  /** What a column holds. */
  enum Content {
    NOTHING,
    NUMBERS,
    DATES,
    TWO_WORDS,
    TEXT,
    /** Numbers or dates with other cells among them. */
    MIXED
  }

  /** Cells that can be compared with each other: numbers in one unit, or dates of one form. */
  private static final class Group {
    final DateCell.@Nullable Form form;
    final String unit;
    final Sighting first;
    long count;

    Group(DateCell.@Nullable Form form, String unit, Sighting first) {
      this.form = form;
      this.unit = unit;
      this.first = first;
    }

    boolean isBareNumbers() {
      return form == null && unit.isEmpty();
    }
  }

  private static final int MOST_GROUPS = 8;
  private static final int FEWEST_TELLING = 3;

  private final int position;
  private final String name;
  private final List<Group> groups = new ArrayList<>();
  private final NumberSurvey numbers = new NumberSurvey();

  private final DateSurvey dates = new DateSurvey();
  private final Vocabulary words = new Vocabulary();
  private final List<String> categories;
  private @Nullable Sighting firstText;
  private @Nullable Sighting firstScaleFree;
  private long firstMissingLine;
  private long missing;
  private long scaleFree;
  private long texts;
  private long bounds;
  private long marks;
  private long errors;
  private final Set<String> markTexts = new TreeSet<>();
  private @Nullable Sighting firstError;

  /** A bit for each hash of the numbers. All are set after some 300 different ones. */
  private long variety;

  /** The flags that any cell with a value has. */
  private int flags;

  private boolean onlyTimes = true;

  /** The file may declare the column's categories, from low to high. */
  ColumnSurvey(int position, String name, List<String> categories) {
    this.categories = categories;
    this.position = position;
    this.name = name;
  }

  void add(Row row, CellReader cells) {
    flags |= row.flags(position);
    switch (cells.read(row, position)) {
      case MISSING -> {
        if (missing++ == 0) {
          firstMissingLine = row.line();
        }
        if (!row.isEmpty(position) && MissingValues.isError(row.text(position)) && errors++ == 0) {
          firstError = Sighting.of(row, position);
        }
      }
      case NUMBER -> addNumber(row, cells.number);
      case DATE -> {
        dates.add(cells.date, row, position);
        addToGroup(row, cells.date.form(), "");
      }
      case BOUND -> {
        bounds++;
        numbers.add(cells.number, row, position);
        addText(row);
      }
      case TEXT -> {
        addText(row);
        if (marks + 1 == texts && MissingValues.isMark(row.text(position))) {
          marks++;
          if (markTexts.size() < MOST_GROUPS) {
            markTexts.add(row.text(position));
          }
        }
      }
    }
  }

  private void addNumber(Row row, NumberCell number) {
    numbers.add(number, row, position);
    if (variety != -1) {
      variety |= 1L << ((row.hash(position) * 0x9e3779b97f4a7c15L) >>> 58);
    }
    onlyTimes &= row.is(position, Row.TIME);
    if (!number.isScaleFree() || !number.unit().isEmpty()) {
      addToGroup(row, null, number.unit());
    } else if (scaleFree++ == 0) {
      // A bare 0 fits among percentages or kilograms.
      firstScaleFree = Sighting.of(row, position);
    }
  }

  private void addToGroup(Row row, DateCell.@Nullable Form form, String unit) {
    if (form != null || !unit.isEmpty()) {
      words.add(row, position);
    }
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      if (group.form == form && group.unit.equals(unit)) {
        group.count++;
        return;
      }
    }
    if (groups.size() < MOST_GROUPS || (form == null && unit.isEmpty())) {
      Group group = new Group(form, unit, Sighting.of(row, position));
      group.count = 1;
      groups.add(group);
    } else {
      addText(row);
    }
  }

  private void addText(Row row) {
    if (texts++ == 0) {
      firstText = Sighting.of(row, position);
    }
    words.add(row, position);
  }

  private @Nullable Group largest() {
    return groups.stream().max(Comparator.comparingLong(group -> group.count)).orElse(null);
  }

  /**
   * Returns whether the only text is marks for gaps, among dates or many different numbers. Among
   * few numbers the library judges the marks, and the user may keep them as categories.
   */
  private boolean hasMarkedGaps() {
    return marks > 0
        && marks == texts
        && groups.size() == 1
        && (isMostlyDates() ? scaleFree == 0 : variety == -1);
  }

  Content content() {
    Group largest = largest();
    boolean dated = isMostlyDates();
    long filled = texts + scaleFree + groups.stream().mapToLong(group -> group.count).sum();
    long alike = (largest == null ? 0 : largest.count) + (dated ? 0 : scaleFree);
    if (filled > 0 && !categories.isEmpty()) {
      return Content.TEXT;
    }
    if (alike == filled || hasMarkedGaps()) {
      return filled == 0 ? Content.NOTHING : dated ? Content.DATES : Content.NUMBERS;
    }
    long bare = scaleFree;
    for (Group group : groups) {
      bare += group.isBareNumbers() ? group.count : 0;
    }
    if (bare == 0 && words.areFew()) {
      return Content.TWO_WORDS;
    }
    // Many cells that say "ND" do not make a column of numbers a column of text.
    boolean censored = bare >= FEWEST_TELLING && words.areFew();
    return censored || (alike > 0 && 2 * (alike + bounds) >= filled) ? Content.MIXED : Content.TEXT;
  }

  /** Returns the error for a {@link Content#MIXED} column, which names the first odd cell. */
  InputException strayCell(Grid grid, Layout layout) {
    Group largest = largest();
    boolean dated = isMostlyDates();
    List<Sighting> strays = new ArrayList<>();
    groups.stream().filter(group -> !group.equals(largest)).forEach(g -> strays.add(g.first));
    if (firstText != null) {
      strays.add(firstText);
    }
    if (dated && firstScaleFree != null) {
      strays.add(firstScaleFree);
    }
    Sighting stray = strays.stream().min(Comparator.comparingLong(Sighting::line)).orElseThrow();
    String like = largest == null ? "" : " like " + Wording.quote(largest.first.text());
    String heading =
        stray.line() == layout.firstLine()
            ? " (if that row is a heading, see --skip and --header)"
            : "";
    return new InputException(
        "column "
            + Wording.quote(name)
            + " holds "
            + (dated ? "dates" : "numbers")
            + like
            + " but has "
            + stray.describe(grid)
            + "; correct the cell, declare it missing with --na, or leave the column out with --exclude"
            + heading);
  }

  /** Returns how to convert a column that has values. */
  ColumnLoader loader(Conventions file, Consumer<String> notes) {
    if (firstError != null) {
      notes.accept(
          "Read %s in column %s as missing, the first %s."
              .formatted(
                  Wording.count(errors, "spreadsheet error"),
                  Wording.quote(name),
                  firstError.describe(file.grid())));
    }
    if (!hasMarkedGaps() || !categories.isEmpty()) {
      return plainLoader(file, notes);
    }
    notes.accept(
        "Read %s in column %s as missing.%s"
            .formatted(
                Wording.quoted(List.copyOf(markTexts)),
                Wording.quote(name),
                MissingValues.doubt(markTexts)));
    return new MarkLoader(plainLoader(file, notes));
  }

  private ColumnLoader plainLoader(Conventions file, Consumer<String> notes) {
    String column = Wording.quote(name);
    Content content = content();
    if (content == Content.TWO_WORDS || content == Content.TEXT) {
      return new WordLoader(this, categories, null);
    }
    if (content == Content.MIXED) {
      return new WordLoader(this, categories, numbers.decimal(column, file));
    }
    if (content == Content.DATES) {
      DateOrder order = dates.order(column, file);
      int earliestYear = dates.earliestYear(order, column);
      return ColumnLoader.ofDates(this, order, earliestYear, dates.isFinerThanMicroseconds());
    }
    Group largest = largest();
    if (largest != null && !largest.unit.isEmpty()) {
      notes.accept("Read column " + column + " without its " + Wording.quote(largest.unit) + ".");
    }
    Decimal decimal = numbers.decimal(column, file);
    if (file.use() == Selection.Use.NUMBERS || !numbers.outgrowsDouble()) {
      return ColumnLoader.ofDoubles(this, decimal);
    }
    return numbers.fitsLong() ? ColumnLoader.ofLongs(this) : ColumnLoader.ofExact(this, decimal);
  }

  boolean isMostlyDates() {
    Group largest = largest();
    return largest != null && largest.form != null;
  }

  boolean holdsTimes() {
    return content() == Content.DATES || (content() == Content.NUMBERS && onlyTimes);
  }

  /** Returns whether a formula has no result, or all have the 0 that stands in for one. */
  boolean lacksResults() {
    return (flags & Row.UNSAVED) != 0 || (flags & (Row.DOUBTFUL | Row.COMPUTED)) == Row.DOUBTFUL;
  }

  boolean hasManyWords() {
    return words.isLarge() && categories.isEmpty();
  }

  @Nullable Decimal decimalEvidence() {
    return content() == Content.NUMBERS ? numbers.evidence() : null;
  }

  @Nullable DateOrder dateEvidence() {
    return content() == Content.DATES ? dates.evidence() : null;
  }

  /** Returns the column's position in the file, from 0. */
  int position() {
    return position;
  }

  String name() {
    return name;
  }

  String examples() {
    return words.examples();
  }

  long missing() {
    return missing + (hasMarkedGaps() ? marks : 0);
  }

  long firstMissingLine() {
    return missing == 0 && firstText != null ? firstText.line() : firstMissingLine;
  }
}
