package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointdep.InputException;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that can show no link on the rows in use, and those whose categories are
 * pooled.
 */
final class ColumnScreen {
  private final Roles roles;
  private final @Nullable String flat;
  private final int most;
  private final Map<String, List<String>> left = new LinkedHashMap<>();
  private final List<Notice> pooled = new ArrayList<>();

  /**
   * @param flat in a part of a map, why a column does not vary; no column is then insisted on
   * @param most how many categories may stand alone
   */
  ColumnScreen(Roles roles, @Nullable String flat, int most) {
    this.roles = roles;
    this.flat = flat;
    this.most = most;
  }

  /** Whether to keep a column, given whether it varies in a stratum and its categories' rows. */
  boolean keeps(JudgedColumn column, boolean varies, double[] categories) {
    double fewest = Binning.fewestRows(categories, most);
    String reason = "";
    if (!varies) {
      reason =
          flat != null
              ? flat
              : !roles.time.isEmpty()
                  ? "has no surprises beyond a line and its own past"
                  : roles.strata.isEmpty()
                      ? "is constant on the rows in use"
                      : "is constant in each stratum";
    } else if (!column.ordered() && Binning.of(categories, false, most).steps() < 2) {
      reason =
          fewest > Binning.FEWEST_ROWS
              ? "has more than the " + most + " categories that this question allows"
              : "has no category with " + Binning.FEWEST_ROWS + " rows or more";
    }
    if (reason.isEmpty()) {
      pool(column.name(), categories, fewest);
    } else if (flat == null && roles.named().contains(column.name())) {
      throw new InputException(
          "Column " + Wording.quote(column.name()) + " " + reason + ", so it can show no link.");
    } else {
      left.computeIfAbsent(reason, key -> new ArrayList<>()).add(column.name());
    }
    return reason.isEmpty();
  }

  /** Says where pooling merged much of a column. */
  private void pool(String name, double[] categories, double fewest) {
    double[] rare = Arrays.stream(categories).filter(rows -> rows > 0 && rows < fewest).toArray();
    boolean limited = fewest > Binning.FEWEST_ROWS;
    if (rare.length > 1 && (limited || 10 * Dots.sum(rare) > Dots.sum(categories))) {
      pooled.add(
          NoticeCode.CATEGORIES_POOLED.about(
              List.of(name),
              String.format(
                  Locale.ROOT,
                  "The %,d categories of %s that have under %,.0f rows were pooled%s. They hold %.0f%% of its rows and cannot be told apart, so its links may be stronger than they look.",
                  rare.length,
                  Wording.quote(name),
                  Math.ceil(fewest),
                  limited ? ", since at most " + most + " stand alone" : "",
                  100 * Dots.sum(rare) / Dots.sum(categories))));
    }
  }

  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    left.forEach(
        (reason, names) ->
            notices.add(
                NoticeCode.COLUMN_LEFT_OUT.about(
                    names,
                    "Left out "
                        + Wording.columns(names)
                        + (names.size() == 1 ? ", which " : ", each of which ")
                        + reason
                        + ".")));
    notices.addAll(pooled);
    return notices;
  }
}
