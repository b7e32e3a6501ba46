package org.jointdep.internal.score;

import java.util.List;

/** The {@link Term}s' centred sums and their null cumulants, added up over strata. */
final class TermLaw {
  private final List<Term> terms;
  private final double[] centred;
  private final double[] variance;
  private final double[] third;
  private final double[] fourth;
  private double rows;

  TermLaw(List<Term> terms) {
    this.terms = terms;
    this.centred = new double[terms.size()];
    this.variance = new double[terms.size()];
    this.third = new double[terms.size()];
    this.fourth = new double[terms.size()];
  }

  void add(TermSums sums) {
    double[] p = sums.powers;
    rows += sums.rows;
    for (int t = 0; t < centred.length; t++) {
      boolean split = terms.get(t).split > 0;
      double n = p[sums.at[t][0]];
      if (n < 2) {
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
        double mean = split ? p[at + 1] / n : 0;
        double square = p[at + 2] / n - mean * mean;
        double cube = p[at + 3] / n - mean * (3 * square + mean * mean);
        double power = p[at + 4] / n - mean * (4 * cube + mean * (6 * square + mean * mean * mean));
        double kurtosis = power / (square * square);
        means *= mean;
        squares *= square > 1e-11 * (1 + mean * mean) ? square : 0;
        cubes *= cube;
        kurtoses *= kurtosis;
        standardizing += 3 * kurtosis - 3;
        between *= step;
      }
      double spread = squares * (1 + between);
      if (spread > 0) {
        centred[t] += sums.total[t] - means;
        variance[t] += spread;
        third[t] += cubes;
        fourth[t] += spread * spread * (kurtoses - standardizing) / n;
      }
    }
  }

  void judge(Evidence evidence) {
    double squares = 0;
    int df = 0;
    double mostSkew = 0;
    for (int t = 0; t < centred.length; t++) {
      Term term = terms.get(t);
      if (variance[t] > 0) {
        double sd = Math.sqrt(variance[t]);
        double kurtosis = fourth[t] / (variance[t] * variance[t]);
        double skew = third[t] / (variance[t] * sd);
        squares += Tails.square(centred[t] / sd, skew, kurtosis);
        mostSkew = Math.max(mostSkew, Math.abs(skew));
        df++;
      }
      boolean more = t + 1 < centred.length && terms.get(t + 1).view == View.TWIST_3;
      if (df > 0 && !(more && term.view == View.TWIST_3)) {
        // One row can be extreme in many of a set's products at once.
        double skew = df == 1 ? 0 : 2 * mostSkew + Math.sqrt(df / rows);
        double damped = Tails.damped(squares, SquaresLaw.chiSquare(df), skew);
        evidence.addTerm(term, Tails.logChiSquare(damped, df));
        mostSkew = 0;
        squares = 0;
        df = 0;
      }
    }
  }
}
