package org.jointdep.internal.score;

import java.util.List;

/** The {@link Term}s' centred sums and their null cumulants, added up over strata. */
final class TermLaw {
  private final List<Term> terms;
  private final double[] total;
  private final double[] mean;
  private final double[] variance;
  private final double[] third;
  private final double[] fourth;
  private final double[] scale;
  private double rows;

  TermLaw(List<Term> terms) {
    this.terms = terms;
    this.total = new double[terms.size()];
    this.mean = new double[terms.size()];
    this.variance = new double[terms.size()];
    this.scale = new double[terms.size()];
    this.third = new double[terms.size()];
    this.fourth = new double[terms.size()];
  }

  void add(TermSums sums) {
    double[] p = sums.powers;
    rows += sums.rows;
    for (int t = 0; t < total.length; t++) {
      boolean split = terms.get(t).split > 0;
      double n = p[sums.at[t][0]];
      total[t] += sums.total[t];
      // Where a term cannot vary, it is its own mean.
      if (n < 2) {
        mean[t] += sums.total[t];
        continue;
      }
      double means = n;
      double squares = n;
      double cubes = n;
      double kurtoses = 1;
      double standardizing = 3;
      // Each centred factor makes two rows' products correlate by a further −1/(rows − 1).
      double between = (split ? n : sums.rows) - 1;
      double step = -1 / between;
      for (int at : sums.at[t]) {
        double m = split ? p[at + 1] / n : 0;
        double square = p[at + 2] / n - m * m;
        double cube = p[at + 3] / n - m * (3 * square + m * m);
        double power = p[at + 4] / n - m * (4 * cube + m * (6 * square + m * m * m));
        double kurtosis = power / (square * square);
        means *= m;
        squares *= square > 1e-11 * (1 + m * m) ? square : 0;
        cubes *= cube;
        kurtoses *= kurtosis;
        standardizing += 3 * kurtosis - 3;
        between *= step;
      }
      double spread = squares * (1 + between);
      mean[t] += spread > 0 ? means : sums.total[t];
      if (spread > 0) {
        variance[t] += spread;
        third[t] += cubes;
        fourth[t] += spread * spread * (kurtoses - standardizing) / n;
      }
    }
  }

  /** Turns the cumulants into one over the standard deviation, the skewness and the kurtosis. */
  TermLaw finish() {
    for (int t = 0; t < total.length; t++) {
      scale[t] = variance[t] > 0 ? 1 / Math.sqrt(variance[t]) : 0;
      third[t] *= scale[t] * scale[t] * scale[t];
      fourth[t] *= scale[t] * scale[t] * scale[t] * scale[t];
    }
    return this;
  }

  void judge(Evidence evidence) {
    judge(total, 0, evidence);
  }

  /**
   * Judges a shuffled copy's sums. Without gaps, shuffling leaves the law as it is.
   *
   * @param negligible a lone coefficient whose square is less than this may get a tail of 1
   */
  void judge(double[] sums, double negligible, Evidence evidence) {
    for (int t = 0, end; t < sums.length; t = end) {
      Term term = terms.get(t);
      end = t + (term.view == View.TWIST_3 ? Term.DEPTH * Term.DEPTH * Term.DEPTH : 1);
      double squares = 0;
      double mostSkew = 0;
      int df = 0;
      for (int k = t; k < end; k++) {
        if (scale[k] > 0) {
          double c = (sums[k] - mean[k]) * scale[k];
          squares += end == t + 1 && c * c < negligible ? 0 : Tails.square(c, third[k], fourth[k]);
          mostSkew = Math.max(mostSkew, Math.abs(third[k]));
          df++;
        }
      }
      if (df > 1) {
        // One row can be extreme in many of a set's products at once.
        double skew = 2 * mostSkew + Math.sqrt(df / rows);
        squares = Tails.damped(squares, SquaresLaw.chiSquare(df), skew);
      }
      if (df > 0) {
        evidence.addTerm(term, Tails.logChiSquare(squares, df));
      }
    }
  }
}
