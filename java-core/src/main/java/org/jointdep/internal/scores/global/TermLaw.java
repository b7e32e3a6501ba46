package org.jointdep.internal.scores.global;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.law.View;
import org.jspecify.annotations.Nullable;

/** The {@link Term}s' centred sums and their null cumulants, added up over strata. */
public final class TermLaw {
  /** That of a test with no terms. */
  public static final TermLaw NONE = new TermLaw(List.of());

  /** The rows between two looks at whether the job is cancelled. */
  private static final int STRETCH = 4096;

  private static final int MOST_PARTS = 16;

  /**
   * How much the kurtosis, the skew and few rows of a set's products widen their sum; set by the
   * tails study.
   */
  private static final double TOGETHER = 6;

  private final List<Term> terms;
  private final double[] total;
  private final double[] mean;
  private final double[] variance;
  private final double[] third;
  private final double[] fourth;
  private final double[] scale;
  private double rows;

  private TermLaw(List<Term> terms) {
    this.terms = terms;
    this.total = new double[terms.size()];
    this.mean = new double[terms.size()];
    this.variance = new double[terms.size()];
    this.scale = new double[terms.size()];
    this.third = new double[terms.size()];
    this.fourth = new double[terms.size()];
  }

  /** From each stratum's sums. */
  public static TermLaw of(ScoreTables tables, List<TermSums> strata) {
    TermLaw law = new TermLaw(tables.terms);
    strata.forEach(law::add);
    return law.finish();
  }

  /**
   * From rows that are sorted by stratum. Their parts are fixed, so threads cannot change a
   * rounding.
   */
  static TermLaw of(
      ScoreTables tables, int[][] steps, int[] starts, double @Nullable [] counts, Job job) {
    TermLaw law = new TermLaw(tables.terms);
    PerWorker<TermKernel> kernels = new PerWorker<>(job, () -> new TermKernel(tables));
    for (int s = 0; s < tables.strata && !tables.terms.isEmpty(); s++) {
      int stratum = s;
      long rows = (long) starts[s + 1] - starts[s];
      TermSums[] parts = new TermSums[(int) Math.max(1, Math.min(MOST_PARTS, rows / STRETCH))];
      job.forEach(
          parts.length,
          (worker, k) -> {
            parts[k] = new TermSums(tables);
            int end = starts[stratum] + (int) (rows * (k + 1) / parts.length);
            for (int from = starts[stratum] + (int) (rows * k / parts.length);
                from < end;
                from += STRETCH) {
              job.checkpoint();
              kernels
                  .get(worker)
                  .add(steps, counts, stratum, from, Math.min(end, from + STRETCH), parts[k]);
            }
          });
      Arrays.stream(parts).skip(1).forEach(parts[0]::merge);
      law.add(parts[0]);
    }
    return law.finish();
  }

  private void add(TermSums sums) {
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
  private TermLaw finish() {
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
      double heavy = 0;
      double mostSkew = 0;
      int df = 0;
      for (int k = t; k < end; k++) {
        if (scale[k] > 0) {
          double c = (sums[k] - mean[k]) * scale[k];
          double z = end == t + 1 && c * c < negligible ? 0 : Tails.deviate(c, third[k], fourth[k]);
          squares += z * z;
          heavy += Math.max(0, fourth[k]);
          mostSkew = Math.max(mostSkew, Math.abs(third[k]));
          df++;
        }
      }
      if (df > 0) {
        // One row can be extreme in many of a set's products at once, which widens their sum.
        double wider = df == 1 ? 1 : 1 + TOGETHER * (heavy / df + mostSkew / 2 + 1 / rows);
        evidence.addTerm(term, Tails.logChiSquare(squares / wider, df / wider));
      }
    }
  }
}
