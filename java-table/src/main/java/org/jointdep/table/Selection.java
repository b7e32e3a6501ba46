package org.jointdep.table;

import java.util.List;

/**
 * Which columns to read, and for what.
 *
 * @param columns lists of names or positions; empty for every usable column
 * @param exclude lists of names or positions to leave out
 * @param use what the values are needed for
 * @param dropMissing whether missing values are allowed, their rows to be dropped
 * @param also lists of names or positions to read whatever {@code columns} says, such as strata
 * @param ruled lists of names or positions of the columns whose order the user declares
 */
public record Selection(
    List<String> columns,
    List<String> exclude,
    Use use,
    boolean dropMissing,
    List<String> also,
    List<String> ruled) {

  /** Selects columns that no other option mentions. */
  public Selection(List<String> columns, List<String> exclude, Use use, boolean dropMissing) {
    this(columns, exclude, use, dropMissing, List.of(), List.of());
  }

  /** What the values are needed for. */
  public enum Use {
    /** Columns of every kind will do, and the library judges them and their gaps. */
    ALL,
    /** Only their order matters, so dates and text that has an order will do. */
    RANKS,
    /** Their magnitudes matter. Each entry of {@code columns} names one column. */
    NUMBERS
  }
}
