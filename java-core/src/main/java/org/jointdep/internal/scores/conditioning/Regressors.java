package org.jointdep.internal.scores.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The regressors that stand for the given columns. An ordered column gives a broken line in its
 * normal score, with √(n/k) equal steps for k columns; a column of few values, or an unordered one,
 * gives its levels. Products of two columns follow, up to cubes from 500 rows, as far as the rows
 * can pay for them. A row has few regressors that are not 0, and only those are listed.
 */
final class Regressors {
  /** The most steps of all broken lines together. */
  private static final int STEPS = 400;

  /** A lean basis has fewer, and no cubes of more than two columns. */
  private static final int LEAN_STEPS = 60;

  private static final int CUBES_FROM = 500;
  private static final int MOST_PRODUCTS = 150;
  private static final int ROWS_PER_PRODUCT = 8;

  /** An unordered column with more levels enters no product. */
  private static final int PRODUCT_LEVELS = 30;

  private final List<Factor> terms = new ArrayList<>();
  private final List<Factor> factors = new ArrayList<>();
  private final int degree;
  private final int size;
  private final int width;

  /** The columns have no gaps. The strata enter products alone: {@link Regression} centres. */
  Regressors(List<Variable> given, Variable strata, double @Nullable [] mass, boolean lean) {
    int n = (int) Math.min(1e9, mass == null ? strata.rows() : Math.rint(Dots.sum(mass)));
    int k = Math.max(1, given.size());
    int steps =
        (int)
            Math.max(
                1,
                Math.min((lean ? LEAN_STEPS : STEPS) / k, Math.round(Math.sqrt((double) n / k))));
    int levelsUpTo = Math.max(steps + 1, Math.min(STEPS, n / 10) / k);
    given.forEach(column -> terms.add(new Factor(column, mass, steps, levelsUpTo)));
    factors.addAll(terms);
    if (!given.isEmpty()) {
      factors.add(new Factor(strata, mass, steps, levelsUpTo));
    }
    factors.removeIf(
        term ->
            term.values < 2 || (!term.ordered && term.values > Math.min(PRODUCT_LEVELS, n / 20)));
    int highest = n >= CUBES_FROM && (!lean || k <= 2) ? 3 : 1;
    while (highest > 0 && products(highest) > Math.min(MOST_PRODUCTS, n / ROWS_PER_PRODUCT)) {
      highest--;
    }
    degree = highest;
    if (degree == 0) {
      factors.clear();
    }
    size = terms.stream().mapToInt(term -> term.knots).sum() + products(degree);
    width = 2 * terms.size() + products(degree);
  }

  /** The number of regressors. */
  int size() {
    return size;
  }

  /** The most that {@link #list} lists. */
  int width() {
    return width;
  }

  /** Lists a row's regressors and their values, and returns how many there are. */
  int list(int row, int[] index, double[] value) {
    int count = 0;
    int start = 0;
    for (Factor term : terms) {
      double place = term.place[term.level[row]];
      int knot = (int) place;
      index[count] = start + knot;
      value[count++] = 1 - (place - knot);
      if (place > knot) {
        index[count] = start + knot + 1;
        value[count++] = place - knot;
      }
      start += term.knots;
    }
    for (int a = 0; a < factors.size(); a++) {
      for (int b = 0; b < a; b++) {
        Factor one = factors.get(a);
        Factor other = factors.get(b);
        int across = other.size(degree);
        for (int i = 0; i < one.powers(degree); i++) {
          for (int j = 0; j < other.powers(degree); j++) {
            index[count] = start + one.slot(row, i) * across + other.slot(row, j);
            value[count++] = one.power(row, i) * other.power(row, j);
          }
        }
        start += one.size(degree) * across;
      }
    }
    return count;
  }

  private int products(int upTo) {
    long sum = 0;
    long earlier = 0;
    for (Factor term : factors) {
      sum += earlier * term.size(upTo);
      earlier += term.size(upTo);
    }
    return (int) Math.min(Integer.MAX_VALUE, sum);
  }

  /** One column: each level's normal score, and its place among the knots. */
  private static final class Factor {
    final int[] level;
    final boolean ordered;
    final int values;
    final int knots;
    final double[] score;
    final double[] place;

    Factor(Variable column, double @Nullable [] mass, int steps, int levelsUpTo) {
      level = column.level();
      ordered = column.ordered();
      double[] counts = column.counts(mass);
      values = (int) Arrays.stream(counts).filter(count -> count > 0).count();
      boolean broken = ordered && values > levelsUpTo;
      knots = broken ? steps + 1 : values;
      score = mass == null ? column.normalScores() : Variable.normalScores(counts);
      place = new double[counts.length];
      int seen = 0;
      double least = 0;
      double most = 0;
      for (int value = 0; value < counts.length; value++) {
        if (counts[value] > 0) {

          least = Math.min(least, score[value]);
          most = Math.max(most, score[value]);
          place[value] = seen++;
        }
      }
      for (int value = 0; broken && value < counts.length; value++) {
        place[value] = steps * ((score[value] - least) / (most - least));
      }
    }

    int powers(int degree) {
      return ordered ? Math.min(degree, values - 1) : 1;
    }

    int size(int degree) {
      return ordered ? powers(degree) : values;
    }

    int slot(int row, int power) {
      return ordered ? power : (int) place[level[row]];
    }

    double power(int row, int power) {
      double z = score[level[row]];
      return !ordered ? 1 : power == 0 ? z : power == 1 ? z * z : z * z * z;
    }
  }
}
