package org.jointdep.internal.score;

import java.util.Arrays;

/** Adds rows to {@link TermSums}, a few hundred at a time: one kernel to a thread. */
final class TermKernel {
  private static final int[] NONE = {};

  private final Layout layout;
  private final int chunk;

  /** Each feature that some term uses, centred inside the stratum; 0 in a gap. */
  private final double[][] features;

  /** For each column, 1 where it is observed. */
  private final double[][] present;

  private final double[] product;
  private final double[] factor;
  private final double[] mask;

  TermKernel(Layout layout) {
    this.layout = layout;
    this.chunk = (int) Math.min(512, layout.rows);
    this.features = new double[layout.columns() * Term.DEPTH][0];
    this.present = new double[layout.columns()][0];
    for (Term term : layout.terms) {
      for (int feature : term.features) {
        if (features[feature].length == 0) {
          features[feature] = new double[chunk];
          present[feature / Term.DEPTH] = new double[chunk];
        }
      }
    }
    this.product = new double[chunk];
    this.factor = new double[chunk];
    this.mask = new double[chunk];
  }

  void add(int[][] levels, int stratum, int from, int to, TermSums sums) {
    sums.rows += to - from;
    for (int start = from; start < to; start += chunk) {
      int count = Math.min(chunk, to - start);
      for (int feature = 0; feature < features.length; feature++) {
        if (features[feature].length > 0) {
          load(feature, levels[feature / Term.DEPTH], stratum, start, count);
          addPowers(features[feature], count, count, sums.powers, feature * TermSums.POWERS);
        }
      }
      int[] held = NONE;
      for (int t = 0; t < sums.total.length; t++) {
        Term term = layout.terms.get(t);
        int last = term.features.length - 1;
        if (!term.plain()) {
          addWithOwnPowers(term, count, sums, t);
          held = NONE;
          continue;
        }
        // Neighbouring terms mostly differ in their last feature alone.
        if (held.length != last + 1 || !Arrays.equals(held, 0, last, term.features, 0, last)) {
          held = term.features;
          multiply(features[held[0]], features[held[1]], product, count);
          for (int k = 2; k < last; k++) {
            multiply(product, features[held[k]], product, count);
          }
        }
        sums.total[t] += dot(product, features[term.features[last]], count);
      }
    }
  }

  private void load(int feature, int[] level, int stratum, int start, int count) {
    int column = feature / Term.DEPTH;
    int k = feature % Term.DEPTH;
    double[] table = layout.bases[column].table;
    double mean = k == 0 ? layout.means[column][stratum] : 0;
    double[] values = features[feature];
    double[] there = present[column];
    for (int row = 0; row < count; row++) {
      int value = level[start + row];
      values[row] = value < 0 ? 0 : table[value * Basis.STRIDE + k] - mean;
      there[row] = value < 0 ? 0 : 1;
    }
  }

  /** A term whose factors have moments of their own, on the rows that have all its columns. */
  private void addWithOwnPowers(Term term, int count, TermSums sums, int t) {
    double[] rows = present[term.columns[0]];
    for (int k = 1; term.gaps && k < term.columns.length; k++) {
      multiply(rows, present[term.columns[k]], mask, count);
      rows = mask;
    }
    double n = term.gaps ? dot(rows, rows, count) : count;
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
        sums.total[t] += dot(product, factor, count);
      } else if (f > 0) {
        multiply(product, factor, product, count);
      }
    }
  }

  private static void multiply(double[] a, double[] b, double[] into, int count) {
    for (int row = 0; row < count; row++) {
      into[row] = a[row] * b[row];
    }
  }

  private static void addPowers(double[] values, int count, double n, double[] powers, int at) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int row = 0; row < count; row++) {
      double value = values[row];
      double square = value * value;
      first += value;
      second += square;
      third += square * value;
      fourth += square * square;
    }
    powers[at] += n;
    powers[at + 1] += first;
    powers[at + 2] += second;
    powers[at + 3] += third;
    powers[at + 4] += fourth;
  }

  /** Four running sums, so that no addition waits for the one before. */
  private static double dot(double[] a, double[] b, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int row = 0;
    for (; row < count - 3; row += 4) {
      s0 += a[row] * b[row];
      s1 += a[row + 1] * b[row + 1];
      s2 += a[row + 2] * b[row + 2];
      s3 += a[row + 3] * b[row + 3];
    }
    for (; row < count; row++) {
      s0 += a[row] * b[row];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
