package org.jointdep.cli;

import java.util.List;
import org.jointdep.internal.describe.Option;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option of the command. Those about files are the constants here, and the rest come from the
 * library's declarations.
 *
 * @param valueLabel "" if it takes no value
 * @param option the library's option that it sets
 */
record Flag(
    String spelling,
    String valueLabel,
    boolean repeatable,
    String description,
    @Nullable Option option) {
  static final Flag FORMAT = own("--format", "FORMAT", "text (default), json or csv.");
  static final Flag HTML = own("--html", "FILE", "Also write a self-contained report with plots.");
  static final Flag SAVE =
      new Flag(
          "--save",
          "FILE",
          true,
          "Also save a figure (.svg, .pdf, .png), tables and methods for a paper (.docx, .tex, .md), all numbers (.csv, .xlsx, .json) or the page (.html). Repeatable.",
          null);
  static final Flag FIGURE =
      new Flag(
          "--figure",
          "NAME",
          true,
          "The figure to save: heatmap (a map's default), network or pairs. Give it once, or once for each figure's file.",
          null);
  static final Flag COLUMNS =
      new Flag(
          "--columns",
          "LIST",
          true,
          "Columns to use: names, positions from 1, or ranges such as 2-5. Default: all that are usable.",
          null);
  static final Flag EXCLUDE = new Flag("--exclude", "LIST", true, "Columns to leave out.", null);

  /** The reader applies it, since it decides what kind of column there is. */
  static final Flag NA =
      new Flag("--na", "TEXT", true, Option.NA.description() + " Repeatable.", null);

  static final Flag SHEET =
      own("--sheet", "NAME", "Worksheet, by name or position. Default: the first with a table.");
  static final Flag SEPARATOR =
      own(
          "--separator",
          "CHAR",
          "Between cells: comma, semicolon, tab, space or any one character.");
  static final Flag DECIMAL = own("--decimal", "MARK", "Decimal mark: point or comma.");
  static final Flag DATES =
      own("--dates", "ORDER", "Order of dates such as 01/02/2024: dmy, mdy or ymd.");
  static final Flag ENCODING =
      own("--encoding", "NAME", "Text encoding, such as windows-1251 or Shift_JIS.");
  static final Flag HEADER = own("--header", "", "The first row holds the column names.");
  static final Flag NO_HEADER = own("--no-header", "", "The first row holds data.");
  static final Flag SKIP = own("--skip", "LINES", "Lines to ignore at the top.");
  static final List<Flag> READING =
      List.of(NA, SHEET, SEPARATOR, DECIMAL, DATES, ENCODING, HEADER, NO_HEADER, SKIP);

  private static Flag own(String spelling, String valueLabel, String description) {
    return new Flag(spelling, valueLabel, false, description, null);
  }

  /** A switch has the spelling that changes its default, or both if a rule decides. */
  static List<Flag> of(Option option) {
    String name = option.toString().replace('_', '-');
    String about = option.description();
    Flag on = new Flag("--" + name, "", false, about, option);
    return switch (option.type()) {
      case FLAG -> {
        Object fallback = option.fallback();
        Flag off =
            new Flag(
                "--no-" + name,
                "",
                false,
                fallback == null ? "The opposite of --" + name + "." : about,
                option);
        yield fallback == null ? List.of(on, off) : List.of(fallback.equals(true) ? off : on);
      }
      case SEED, INTEGER -> on.taking("N", false);
      case NUMBER -> on.taking("X", false);
      case CHOICE -> on.taking("WORD", false);
      case VALUES -> on.taking("COLUMN", false);
      case INTEGERS, NUMBERS, COLUMNS, TEXTS ->
          List.of("weights", "counts", "time").contains(name)
              ? List.of(new Flag(on.spelling, "COLUMN", true, about, option))
              : on.taking("LIST", true);
      case POINTS -> on.taking("X,Y", true);
      case LEVELS -> on.taking("COLUMN=LIST", true);
      case GROUPS -> List.of(new Flag("--group", "LIST", true, about, option));
    };
  }

  private List<Flag> taking(String label, boolean many) {
    boolean repeated = many && !label.equals("LIST");
    return List.of(
        new Flag(spelling, label, many, description + (repeated ? " Repeatable." : ""), option));
  }

  /** Values stay strings here, so that {@link Arguments} words every complaint about them. */
  OptionSpec spec() {
    OptionSpec.Builder spec = OptionSpec.builder(spelling).description(description);
    if (valueLabel.isEmpty()) {
      return spec.type(boolean.class).arity("0").build();
    }
    spec.paramLabel(valueLabel).arity("1");
    return spec.type(repeatable ? String[].class : String.class).build();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
