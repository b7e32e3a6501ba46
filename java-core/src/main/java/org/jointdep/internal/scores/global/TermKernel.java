package org.jointdep.internal.scores.global;

import static org.jointdep.internal.scores.algebra.Dots.multiply;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.law.View;
import org.jspecify.annotations.Nullable;

/** Adds rows to {@link TermSums}, a few hundred at a time: one kernel to a thread. */
public final class TermKernel {
  private static final int[] NONE = {};

  private final ScoreTables tables;
  private final int chunk;

  /** Each feature that some term uses, centred inside the stratum; 0 in a gap. */
  private final double[][] features;

  /** For each column, 1 where it is observed. */
  private final double[][] present;

  private final double[] product;
  private final double[] factor;
  private final double[] mask;

  /** How many times each row occurs, where that is not once. */
  private double @Nullable [] times;

  private final double[][] three;
  private final double[][] four = new double[4][];
  private final int[] used;
  private final TermSums shuffled;

  /** How many plain terms, from each one on, differ in their last feature alone. */
  private final int[] alike;

  public TermKernel(ScoreTables tables) {
    this.tables = tables;
    this.chunk = (int) Math.min(512, tables.rows);
    this.features = new double[tables.columns() * Term.DEPTH][0];
    this.present = new double[tables.columns()][0];
    for (Term term : tables.terms) {
      for (int feature : term.features) {
        if (features[feature].length == 0) {
          features[feature] = new double[chunk];
          present[feature / Term.DEPTH] = new double[chunk];
          Arrays.fill(present[feature / Term.DEPTH], 1);
        }
      }
    }
    this.product = new double[chunk];
    this.factor = new double[chunk];
    this.shuffled = new TermSums(tables);
    this.mask = new double[chunk];
    this.three = new double[Term.DEPTH][chunk];
    this.used = IntStream.range(0, features.length).filter(f -> features[f].length > 0).toArray();
    this.alike = new int[tables.terms.size() + 1];
    int[] next = NONE;
    for (int t = tables.terms.size() - 1; t >= 0; t--) {
      Term term = tables.terms.get(t);
      if (term.plain() && term.view != View.TWIST_3) {
        alike[t] = 1 + (sharesStart(term, next) ? alike[t + 1] : 0);
      }
      next = term.features;
    }
  }

  /** Adds a range of one stratum's rows, given by their steps and, unless null, their counts. */
  public void add(
      int[][] steps, double @Nullable [] counts, int stratum, int from, int to, TermSums sums) {
    add(steps, counts, stratum, from, to, sums, true);
  }

  /** Each term's sum over all strata, for terms without gaps. */
  double[] totals(int[][] steps, int[] starts) {
    shuffled.clear();
    for (int stratum = 0; stratum < tables.strata; stratum++) {
      add(steps, null, stratum, starts[stratum], starts[stratum + 1], shuffled, false);
    }
    return shuffled.total;
  }

  private void add(
      int[][] levels,
      double @Nullable [] counts,
      int stratum,
      int from,
      int to,
      TermSums sums,
      boolean powers) {
    for (int start = from; start < to && sums.total.length > 0; start += chunk) {
      int count = Math.min(chunk, to - start);
      times = counts == null ? null : Arrays.copyOfRange(counts, start, start + count);
      double rows = times == null ? count : Dots.sum(times);
      sums.rows += rows;
      for (int feature : used) {
        load(feature, levels[feature / Term.DEPTH], stratum, start, count);
        if (powers) {
          addPowers(features[feature], count, rows, sums.powers, feature * TermSums.POWERS);
        }
      }
      int[] held = NONE;
      for (int t = 0; t < sums.total.length; t++) {
        Term term = tables.terms.get(t);
        int last = term.features.length - 1;
        if (term.view == View.TWIST_3) {
          t += addCube(term.features, count, sums.total, t) - 1;
        } else if (powers && !term.plain()) {
          addWithOwnPowers(term, count, sums, t);
          held = NONE;
        } else {
          if (!sharesStart(term, held)) {
            held = term.features;
            multiply(features[held[0]], features[held[1]], product, count);
            weigh(product, count);
            for (int k = 2; k < last; k++) {
              multiply(product, features[held[k]], product, count);
            }
          }
          if (alike[t] < four.length) {
            sums.total[t] += Dots.dot(product, features[term.features[last]], count);
          } else {
            for (int k = 0; k < four.length; k++) {
              four[k] = features[tables.terms.get(t + k).features[last]];
            }
            Dots.oneByFour(product, four, count, sums.total, t);
            t += four.length - 1;
          }
        }
      }
    }
  }

  /** Neighbouring terms often differ in their last feature alone. */
  private static boolean sharesStart(Term term, int[] features) {
    int last = term.features.length - 1;
    return features.length == last + 1 && Arrays.equals(features, 0, last, term.features, 0, last);
  }

  /** Adds the 27 terms of the first three scores of three columns, and returns that number. */
  private int addCube(int[] firsts, int count, double[] total, int at) {
    int depth = Term.DEPTH;
    for (int i = 0; i < depth; i++) {
      for (int j = 0; j < depth; j++) {
        multiply(features[firsts[0] + i], features[firsts[1] + j], three[j], count);
        weigh(three[j], count);
      }
      Dots.threeByThree(three, 0, features, firsts[2], count, total, at + i * depth * depth);
    }
    return depth * depth * depth;
  }

  private void load(int feature, int[] level, int stratum, int start, int count) {
    int column = feature / Term.DEPTH;
    int k = feature % Term.DEPTH;
    double[] score = tables.scores[column][k];
    double mean = tables.means[column][k][stratum];
    double[] values = features[feature];
    for (int row = 0; row < count; row++) {
      int value = level[start + row];
      values[row] = value < 0 ? 0 : score[value] - mean;
    }
    for (int row = 0; tables.hasGaps(column) && row < count; row++) {
      present[column][row] = ~level[start + row] >>> 31;
    }
  }

  /** A term whose factors have moments of their own, on the rows that have all its columns. */
  private void addWithOwnPowers(Term term, int count, TermSums sums, int t) {
    double[] rows = present[term.columns[0]];
    for (int k = 1; term.gaps && k < term.columns.length; k++) {
      multiply(rows, present[term.columns[k]], mask, count);
      rows = mask;
    }
    double n = Dots.dot(rows, times == null ? rows : times, count);
    int factors = term.factors();
    for (int f = 0, k = 0; f < factors; f++) {
      int end = term.split == 0 ? k + 1 : f == 0 ? term.split : term.features.length;
      double[] values = f == 0 ? product : factor;
      multiply(rows, features[term.features[k++]], values, count);
      while (k < end) {
        multiply(values, features[term.features[k++]], values, count);
      }
      addPowers(values, count, n, sums.powers, sums.at[t][f]);
      if (f == factors - 1) {
        weigh(product, count);
        sums.total[t] += Dots.dot(product, factor, count);
      } else if (f > 0) {
        multiply(product, factor, product, count);
      }
    }
  }

  private void weigh(double[] values, int count) {
    if (times != null) {
      multiply(values, times, values, count);
    }
  }

  private void addPowers(double[] values, int count, double n, double[] powers, int at) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int row = 0; row < count; row++) {
      double value = values[row];
      double weighted = times == null ? value : times[row] * value;
      double square = weighted * value;
      first += weighted;
      second += square;
      third += square * value;
      fourth += square * value * value;
    }
    powers[at] += n;
    powers[at + 1] += first;
    powers[at + 2] += second;
    powers[at + 3] += third;
    powers[at + 4] += fourth;
  }
}
