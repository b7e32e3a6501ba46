package org.jointdep.table;

import java.util.List;

/**
 * Which columns to read, and for what.
 *
 * @param columns lists of names or positions; empty for every usable column
 * @param exclude lists of names or positions to leave out
 * @param use what the values are needed for
 * @param dropMissing whether missing values are allowed, their rows to be dropped
 */
public record Selection(List<String> columns, List<String> exclude, Use use, boolean dropMissing) {

  /** What the values are needed for. */
  public enum Use {
    /** Only their order matters, so dates and two-valued text will do. */
    RANKS,
    /** Their magnitudes matter. Each entry of {@code columns} names one column. */
    NUMBERS
  }
}
