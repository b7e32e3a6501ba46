package org.jointdep.internal.scores.global;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.law.View;

/**
 * A product of one score from each of three or more ordered columns. Either every column is from
 * another group, and is a factor of its own, or the columns are from two groups, and each group's
 * product is a factor.
 */
final class Term implements Serializable {
  /** The scores of a column that products use. */
  static final int DEPTH = 3;

  private static final long serialVersionUID = 1;
  private static final int TWIST_COLUMNS = 30;
  static final int PARITY_COLUMNS = 8;

  final View view;
  final int[] columns;

  /** For each column, its number times {@link #DEPTH} plus its score's. */
  final int[] features;

  /** The number of columns in the first of two factors, or 0 if each is its own. */
  final int split;

  final boolean gaps;

  private Term(View view, int[] columns, int[] scores, int split, boolean gaps) {
    this.view = view;
    this.columns = columns;
    this.features = new int[columns.length];
    Arrays.setAll(features, k -> columns[k] * DEPTH + scores[k]);
    this.split = split;
    this.gaps = gaps;
  }

  int factors() {
    return split > 0 ? 2 : columns.length;
  }

  /** Whether its factors' moments are the columns' own. */
  boolean plain() {
    return split == 0 && !gaps;
  }

  /** The terms of a test. A set's 27 for twist 3 follow one another; a score that it lacks is 0. */
  static List<Term> all(ScoreTables tables, int[] ordered) {
    List<Term> terms = new ArrayList<>();
    if (ordered.length <= TWIST_COLUMNS) {
      extend(new int[0], ordered, 0, tables, terms);
    }
    return terms;
  }

  private static void extend(
      int[] set, int[] ordered, int from, ScoreTables tables, List<Term> terms) {
    boolean few = ordered.length <= PARITY_COLUMNS;
    if (set.length >= 3) {
      add(set, few, tables, terms);
    }
    for (int k = from; k < ordered.length && (few || set.length < 3); k++) {
      int[] larger = Arrays.copyOf(set, set.length + 1);
      larger[set.length] = ordered[k];
      extend(larger, ordered, k + 1, tables, terms);
    }
  }

  private static void add(int[] set, boolean few, ScoreTables tables, List<Term> terms) {
    long groups = Arrays.stream(set).map(j -> tables.group[j]).distinct().count();
    boolean gaps = Arrays.stream(set).anyMatch(tables::hasGaps);
    View view = set.length == 3 ? View.TWIST : View.PARITY;
    int[] firsts = new int[set.length];
    if (groups == 2) {
      int one = tables.group[set[0]];
      int[] first = Arrays.stream(set).filter(j -> tables.group[j] == one).toArray();
      IntStream second = Arrays.stream(set).filter(j -> tables.group[j] != one);
      int[] sorted = IntStream.concat(Arrays.stream(first), second).toArray();
      terms.add(new Term(view, sorted, firsts, first.length, gaps));
    } else if (groups == set.length) {
      terms.add(new Term(view, set, firsts, 0, gaps));
      // Gaps, strata and groups would correlate these coefficients.
      if (set.length == 3 && few && !gaps && tables.strata == 1) {
        for (int code = 0; code < DEPTH * DEPTH * DEPTH; code++) {
          int[] scores = {code / (DEPTH * DEPTH), code / DEPTH % DEPTH, code % DEPTH};
          terms.add(new Term(View.TWIST_3, set, scores, 0, false));
        }
      }
    }
  }
}
