package org.jointdep.internal.scores.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.column.Variable;

/**
 * Finds the columns that only recode each other, as a code and its label do, or Celsius and
 * Fahrenheit. They have the same gaps and the same ties, in the same or the reverse order if both
 * have one.
 */
public final class EquivalentColumns {
  /** In fewer rows, or with fewer to a category, two columns could match by chance. */
  private static final int FEWEST_ROWS = 10;

  private static final int ROWS_PER_CATEGORY = 3;

  private final int[] original;

  /** Only columns of one side count, where the question has sides. */
  public EquivalentColumns(List<Variable> columns, IntPredicate outcome) {
    original = IntStream.range(0, columns.size()).toArray();
    Map<List<Long>, List<Integer>> alike = new HashMap<>();
    for (int j = 0; j < original.length; j++) {
      Variable column = columns.get(j);
      List<Integer> earlier =
          alike.computeIfAbsent(
              List.of((long) column.observed(), ties(column), outcome.test(j) ? 1L : 0),
              key -> new ArrayList<>());
      original[j] =
          earlier.stream().filter(i -> recodes(columns.get(i), column)).findFirst().orElse(j);
      if (original[j] == j) {
        earlier.add(j);
      }
    }
  }

  /** A number that recoding keeps: the rows that share the first row's value. */
  private static long ties(Variable column) {
    int[] level = column.level();
    return IntStream.range(0, Math.min(level.length, 1000))
        .filter(row -> level[row] == level[0])
        .asLongStream()
        .sum();
  }

  private static boolean recodes(Variable a, Variable b) {
    int[] x = a.level();
    int[] y = b.level();
    boolean ordered = a.ordered() && b.ordered();
    // Most columns part within a few rows, before any table of their levels is needed.
    for (int row = 2; row < Math.min(x.length, 30); row++) {
      boolean present = (x[row] | x[row - 1] | x[row - 2]) >= 0;
      if (ordered && present && turn(x, row) != turn(y, row)) {
        return false;
      }
    }
    int[] image = new int[a.levels() + 1];
    for (int row = 0; row < x.length; row++) {
      if ((x[row] < 0) != (y[row] < 0)
          || (image[x[row] + 1] != 0 && image[x[row] + 1] != y[row] + 1)) {
        return false;
      }
      image[x[row] + 1] = y[row] + 1;
    }
    int[] values = Arrays.stream(image).filter(value -> value > 0).toArray();
    long rises = IntStream.range(1, values.length).filter(k -> values[k] > values[k - 1]).count();
    long mostCommon = (long) Arrays.stream(a.counts(null)).max().orElse(0);
    return Arrays.stream(values).distinct().count() == values.length
        && a.observed() >= Math.max(FEWEST_ROWS, ordered ? 0 : ROWS_PER_CATEGORY * values.length)
        && a.observed() - mostCommon >= ROWS_PER_CATEGORY
        && (!ordered || rises == 0 || rises == values.length - 1);
  }

  private static int turn(int[] level, int row) {
    return Integer.signum(level[row] - level[row - 1])
        * Integer.signum(level[row - 1] - level[row - 2]);
  }

  /** The first column that this one recodes, or else itself. */
  public int original(int column) {
    return original[column];
  }

  public boolean isCopy(int column) {
    return original[column] != column;
  }

  /** Each set of two or more columns that recode each other. */
  public List<List<Integer>> sets() {
    return IntStream.range(0, original.length)
        .boxed()
        .collect(Collectors.groupingBy(j -> original[j], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(set -> set.size() > 1)
        .toList();
  }
}
