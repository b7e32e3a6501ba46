package org.jointdep.internal.passes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.score.Variable;

/**
 * Turns a batch into levels, drops the rows that are in no pair, and splits the rest by stratum.
 */
public final class Coding implements Serializable {
  static final int MOST_STRATA = 200;

  private static final long serialVersionUID = 1;

  /** The analysed columns, then those of the strata. */
  final String[] names;

  final Coder[] coders;
  final boolean[] ordered;
  final int[] group;
  private final Missing missing;

  /** {@code group} gives each analysed column's group: without groups, its own number. */
  public Coding(
      Excerpt excerpt,
      List<JudgedColumn> columns,
      List<JudgedColumn> strata,
      int[] group,
      Missing missing) {
    List<JudgedColumn> all = Stream.concat(columns.stream(), strata.stream()).toList();
    names = all.stream().map(JudgedColumn::name).toArray(String[]::new);
    coders = all.stream().map(excerpt::coder).toArray(Coder[]::new);
    ordered = new boolean[columns.size()];
    IntStream.range(0, ordered.length).forEach(j -> ordered[j] = columns.get(j).ordered());
    this.group = group;
    this.missing = missing;
    for (JudgedColumn column : strata) {
      checkStrata(column.levelCount());
    }
  }

  static void checkStrata(int count) {
    if (count > MOST_STRATA) {
      throw new InputException(
          "There are more than "
              + MOST_STRATA
              + " strata, the most for a table that is read in passes. Use coarser ones.");
    }
  }

  /** The number of analysed columns. */
  int columns() {
    return group.length;
  }

  /** The analysed columns' levels, for each combination of the strata's levels that has rows. */
  Map<List<Integer>, int[][]> split(TableSource.Batch batch) {
    int[][] levels = new int[coders.length][];
    Arrays.setAll(
        levels, j -> coders[j].code(batch.values()[j], batch.labels().get(j), batch.rows()));
    boolean gaps = false;
    for (int j = 0; j < levels.length; j++) {
      boolean gap = hasGaps(levels[j]);
      if (gap && missing == Missing.ERROR) {
        throw new InputException(
            ("Column " + Wording.quote(names[j]) + " has a missing value.")
                + " Set missing to pairwise or drop to go on without it.");
      }
      gaps |= gap;
    }
    if (!gaps && columns() == levels.length) {
      return Map.of(List.of(), levels);
    }
    Map<List<Integer>, IntStream.Builder> members = new HashMap<>();
    List<Integer> stratum = new ArrayList<>();
    for (int row = 0; row < batch.rows(); row++) {
      if (!gaps || usable(levels, row)) {
        stratum.clear();
        for (int j = columns(); j < levels.length; j++) {
          stratum.add(levels[j][row]);
        }
        IntStream.Builder rows = members.get(stratum);
        if (rows == null) {
          checkStrata(members.size() + 1);
          rows = IntStream.builder();
          members.put(List.copyOf(stratum), rows);
        }
        rows.add(row);
      }
    }
    Map<List<Integer>, int[][]> parts = new HashMap<>();
    members.forEach(
        (key, builder) -> {
          int[] rows = builder.build().toArray();
          int[][] part = new int[columns()][];
          Arrays.setAll(part, j -> lookUp(levels[j], rows));
          parts.put(key, part);
        });
    return parts;
  }

  private boolean usable(int[][] levels, int row) {
    int first = -1;
    boolean spans = false;
    for (int j = 0; j < levels.length; j++) {
      if (levels[j][row] == Variable.GAP) {
        if (j >= columns() || missing != Missing.PAIRWISE) {
          return false;
        }
      } else if (j < columns()) {
        spans |= first >= 0 && group[j] != first;
        first = group[j];
      }
    }
    return spans;
  }

  static boolean hasGaps(int[] levels) {
    int signs = 0;
    for (int level : levels) {
      signs |= level;
    }
    return signs < 0;
  }

  /** The table's entry at each place. A gap stays one. */
  static int[] lookUp(int[] table, int[] places) {
    int[] found = new int[places.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = places[k] == Variable.GAP ? Variable.GAP : table[places[k]];
    }
    return found;
  }
}
