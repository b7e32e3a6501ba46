package org.jointdep.internal.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.score.Categories;
import org.jointdep.internal.score.Scores;
import org.jointdep.internal.score.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Allows for strata and given columns, by regressing scores on them. Columns are always taken on
 * the rows where they, the strata and the given columns are all present. Threads may share one.
 */
public final class Allowance {
  /** What a result with given columns must say. */
  public static final String ASSUMPTION =
      "No test with given columns is exact. This one assumes that they act smoothly, alone or two"
          + " at a time, and it looks for trends and curves, not for changes in spread.";

  /** An unordered given column with more levels splits the strata, which costs nothing. */
  private static final int REGRESSOR_LEVELS = 100;

  /** An unordered column has a residual for each row and category. */
  private static final int MOST_CATEGORIES = 256;

  private static final int FEWEST_DF = 2;

  private final List<Variable> columns;
  private final List<Variable> given;
  private final Variable strata;
  private final boolean modelled;
  private final int scores;
  private final Regression whole;
  private final boolean keeping;
  private final Map<Integer, Residuals> kept = new ConcurrentHashMap<>();

  private Allowance(
      List<Variable> columns, List<Variable> given, Variable strata, boolean modelled, int scores) {
    this.scores = scores;
    this.columns = columns;
    this.given = given;
    this.strata = strata;
    this.modelled = modelled;
    whole = new Regression(given, strata);
    keeping = Memory.fits(2.0 * Double.BYTES * scores * strata.rows() * columns.size());
  }

  public static Allowance of(
      List<Variable> columns, List<Variable> given, @Nullable Variable strata) {
    return of(columns, given, strata, Scores.MOST);
  }

  /** The same, with no more than the first few scores of an ordered column. */
  public static Allowance of(
      List<Variable> columns, List<Variable> given, @Nullable Variable strata, int scores) {
    Variable groups = new Variable(new int[columns.get(0).rows()], 1, false);
    groups = strata == null ? groups : crossed(groups, strata);
    List<Variable> regressors = new ArrayList<>();
    for (Variable column : given) {
      if (!column.ordered() && column.levels() > REGRESSOR_LEVELS) {
        groups = crossed(groups, column);
      } else {
        regressors.add(column);
      }
    }
    List<Variable> keys = new ArrayList<>(List.of(groups));
    keys.addAll(regressors);
    int conditions = keys.size();
    keys.addAll(columns);
    // Sorted rows put each stratum in one stretch, and make every sum free of the rows' order.
    int[] rows = present(keys.subList(0, conditions), RowOrder.of(keys));
    return new Allowance(
        select(columns, rows),
        select(regressors, rows),
        groups.select(rows),
        !given.isEmpty(),
        scores);
  }

  /** A pair, or null if it has too few rows or nothing is left of one of its columns. */
  public @Nullable ResidualPair pair(int first, int second) {
    List<Residuals> both = residuals(first, second);
    return both.isEmpty() ? null : ResidualPair.of(both.get(0), both.get(1), modelled);
  }

  /** What is left of a column's first score, on rows that all columns share; 0 in its gaps. */
  public double[] firstScore(int column) {
    double[] filled = new double[strata.rows()];
    for (Residuals left : residuals(column)) {
      int[] rows = complete(new int[] {column});
      for (int k = 0; k < rows.length; k++) {
        filled[rows[k]] = left.score(0)[k];
      }
    }
    return filled;
  }

  /** The number of rows on which these columns would be taken. */
  public int rows(int... chosen) {
    return complete(chosen).length;
  }

  /** What is left of each of these columns; an empty list if of any there is nothing. */
  public List<Residuals> residuals(int... chosen) {
    boolean gaps = Arrays.stream(chosen).anyMatch(j -> columns.get(j).hasGaps());
    int[] rows = gaps ? complete(chosen) : new int[0];
    Regression regression = gaps ? new Regression(select(given, rows), strata.select(rows)) : whole;
    List<Residuals> all = new ArrayList<>();
    for (int j : chosen) {
      Variable column = gaps ? columns.get(j).select(rows) : columns.get(j);
      if (regression.df() < FEWEST_DF
          || (!column.ordered() && Categories.of(column.counts()).size() > MOST_CATEGORIES)) {
        return List.of();
      }
      Residuals left =
          gaps || !keeping
              ? new Residuals(column, regression, modelled, scores)
              : kept.computeIfAbsent(j, key -> new Residuals(column, whole, modelled, scores));
      if (left.count() == 0) {
        return List.of();
      }
      all.add(left);
    }
    return all;
  }

  private int[] complete(int[] chosen) {
    return present(
        Arrays.stream(chosen).mapToObj(columns::get).toList(),
        IntStream.range(0, strata.rows()).toArray());
  }

  private static int[] present(List<Variable> variables, int[] rows) {
    int[] left = rows;
    for (Variable variable : variables) {
      left = Arrays.stream(left).filter(row -> variable.level()[row] != Variable.GAP).toArray();
    }
    return left;
  }

  private static List<Variable> select(List<Variable> variables, int[] rows) {
    return variables.stream().map(variable -> variable.select(rows)).toList();
  }

  /** The combinations of two columns' levels. */
  private static Variable crossed(Variable one, Variable other) {
    int[] level = new int[one.rows()];
    Arrays.fill(level, Variable.GAP);
    int levels = 0;
    int last = -1;
    List<Variable> both = List.of(one, other);
    for (int row : present(both, RowOrder.of(both))) {
      if (last < 0
          || one.level()[row] != one.level()[last]
          || other.level()[row] != other.level()[last]) {
        levels++;
      }
      level[row] = levels - 1;
      last = row;
    }
    return new Variable(level, levels, false);
  }
}
