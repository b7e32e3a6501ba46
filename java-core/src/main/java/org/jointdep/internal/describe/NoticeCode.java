package org.jointdep.internal.describe;

import java.util.List;
import org.jointdep.Notice;

/** Every kind of warning. A code is its constant's name in lower case, and is permanent. */
public enum NoticeCode {
  /** Many rows are copies of others. */
  COPIED_ROWS,
  /** A column's cells list several answers, and it was not split. */
  SEVERAL_ANSWERS,
  /** A column has nearly a category for each row. */
  SPARSE_CATEGORIES,
  /** A column was left out, because it is constant, empty or a row label. */
  COLUMN_LEFT_OUT,
  /** A column seems only to number the rows. */
  ROW_NUMBERS,
  /** Words stand among a column's numbers. */
  MIXED_VALUES,
  /** A value may be a code for missing. */
  MISSING_CODE,
  /** Values beyond a detection limit all tie. */
  DETECTION_LIMIT,
  /** Rows were left out for missing values. */
  ROWS_DROPPED,
  /** A column that identifies subjects repeats, so the rows are not independent. */
  REPEATED_SUBJECTS,
  /** The rows look like a time series. */
  TIME_SERIES,
  /** A column looks like the number of times that each row occurs. */
  LIKELY_COUNTS,
  /** A column looks like sampling weights. */
  LIKELY_WEIGHTS,
  /** An option has no effect on this call. */
  OPTION_IGNORED,
  /** Many rows are alone in their strata. */
  SMALL_STRATA,
  /** Rare categories were pooled. */
  CATEGORIES_POOLED,
  /** No test with given columns is exact. */
  GIVEN_ASSUMPTION,
  /** The map of a group, or within or between clusters, could not be drawn. */
  PART_LEFT_OUT,
  /** Some pairs could not be tested. */
  PAIRS_UNTESTED,
  /** The exact areas were left out, because they would be slow. */
  AREAS_LEFT_OUT,
  /** The index I exceeds 1. */
  INDEX_ABOVE_ONE,
  /** I* is far from the calibrated index. */
  INDEX_BIASED,
  /** The calibrated index has a wide interval. */
  WIDE_INTERVAL,
  /** The calibrated index is capped at 1. */
  INDEX_CAPPED,
  /** One pair of columns carries most of the index. */
  INDEX_FROM_ONE_PAIR,
  /** The asymptotic p-value is unreliable here. */
  ASYMPTOTIC_UNRELIABLE,
  /** There are too few permutations for the answer. */
  FEW_PERMUTATIONS,
  /** Large sets of columns were not checked for emergence. */
  EMERGENCE_UNCHECKED,
  /** There are too few rows for so many columns. */
  FEW_ROWS,
  /** A monotone fit has a lower degree than was asked for, or is a constant. */
  FIT_REDUCED,
  /** Rounding affects a monotone fit. */
  FIT_ROUNDING;

  /** A notice of this kind about no column in particular. */
  public Notice say(String text) {
    return about(List.of(), text);
  }

  public Notice about(List<String> columns, String text) {
    return new Notice(Fields.word(this), List.copyOf(columns), text);
  }

  public boolean is(Notice notice) {
    return notice.code().equals(Fields.word(this));
  }

  public static List<String> texts(List<Notice> notices) {
    return notices.stream().map(Notice::text).toList();
  }

  /** The fields {@code warnings} and {@code notices}, which every result has. */
  public static Fields describe(List<Notice> notices) {
    TableFields<Notice> table =
        new TableFields<>(notices)
            .strings("code", Notice::code)
            .stringLists("columns", Notice::columns)
            .strings("text", Notice::text);
    return new Fields().strings("warnings", texts(notices)).table("notices", table.columns());
  }
}
