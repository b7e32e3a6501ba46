package org.jointdep.internal.auk.inference;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Proves strong monotone dependence without shuffling. A bet is a non-negative statistic whose mean
 * over all shuffles is at most 1, so by Markov's inequality 1 over it is a valid p-value.
 *
 * <p>With a and b two columns' standardized mid-ranks, a pair's bet is Π (1 + λaᵢbᵢ), about
 * exp(z²/2) at the best λ, divided by a bound on its mean. That mean is Σ λᵏ eₖ(a) eₖ(b)/C(n, k),
 * with eₖ the elementary symmetric polynomials. Term 1 is 0, and term 2 is at most ¾λ². Since |Π (1
 * + zaᵢ)|² ≤ (1 + |z|²)ⁿ, Cauchy's estimate bounds term k by e√k |λ|ᵏ. This holds for every n and
 * all ties.
 */
final class PairBets {
  /** The stake suits a correlation this many standard errors from 0, about the least that wins. */
  private static final double TUNED_Z = 5;

  private static final double MOST_STAKE = 0.5;
  private static final double MOST_LOSS = 0.9;

  /** Fifteen such bets multiply without overflow. */
  private static final double MOST_LOG = 45;

  private static final double UNIT = 0x1p-28;

  private final int n;
  private final Scores[] scores;

  /** The lower triangle. */
  private final double[][] bets;

  PairBets(Sample sample, Job job) {
    n = sample.n();
    scores = new Scores[sample.d()];
    bets = new double[sample.d()][];
    for (int j = 0; j < scores.length; j++) {
      Margin margin = sample.margin(j);
      int[] levels = sample.levels(j);
      scores[j] = new Scores(row -> margin.fromMiddle(levels[row]));
    }
    job.forEach(
        scores.length,
        (worker, task) -> {
          int j = scores.length - 1 - task;
          bets[j] = new double[j];
          for (int i = 0; i < j; i++) {
            job.checkpoint();
            bets[j][i] = bet(scores[i], scores[j]);
          }
        });
  }

  /**
   * The bet against the columns' mutual independence. Each column in turn splits the winnings so
   * far among its pairs with the earlier columns, and keeps one share back. Every column starts
   * once.
   *
   * @param sums whether a column also bets on the earlier columns' sum. That adds up the evidence
   *     of several weak links, and takes passes over the rows.
   */
  double against(int[] columns, boolean sums) {
    int size = columns.length;
    double total = 0;
    for (int start = 0; start < size; start++) {
      double winnings = 1;
      Scores sum = scores[columns[start]];
      for (int k = 1; k < size; k++) {
        int next = columns[(start + k) % size];
        double shares = 1;
        for (int before = 0; before < k; before++) {
          int earlier = columns[(start + before) % size];
          shares += bets[Math.max(next, earlier)][Math.min(next, earlier)];
        }
        if (sums && k > 1) {
          sum = sum.joined(scores[columns[(start + k - 1) % size]]);
          winnings *= (shares + k * bet(sum, scores[next])) / (2 * k + 1);
        } else {
          winnings *= shares / (k + 1);
        }
      }
      total += winnings;
    }
    return total / size;
  }

  private double bet(Scores a, Scores b) {
    return (bet(a, b, 1) + bet(a, b, -1)) / 2;
  }

  private double bet(Scores a, Scores b, int sign) {
    double worst =
        sign > 0
            ? Math.max(-a.least * b.most, -a.most * b.least)
            : Math.max(a.least * b.least, a.most * b.most);
    double stake = Math.min(Math.min(MOST_STAKE, TUNED_Z / Math.sqrt(n)), MOST_LOSS / worst);
    // Whole numbers add up alike in any order of the rows.
    long sum = 0;
    for (int row = 0; row < n; row++) {
      sum += (long) Math.floor(Math.log(1 + sign * stake * a.of(row) * b.of(row)) / UNIT);
    }
    double later = Math.E * Math.sqrt(3) * stake / (1 - Math.sqrt(4.0 / 3) * stake);
    return Math.exp(Math.min(MOST_LOG, sum * UNIT)) / (1 + stake * stake * (0.75 + later));
  }

  /** Whole numbers that add up to 0, such as centred mid-ranks, scaled to a mean square of 1. */
  private final class Scores {
    final double least;
    final double most;
    private final IntToLongFunction whole;
    private final double scale;

    Scores(IntToLongFunction whole) {
      this.whole = whole;
      double squares = 0;
      long low = 0;
      long high = 0;
      for (int row = 0; row < n; row++) {
        long value = whole.applyAsLong(row);
        squares += (double) value * value;
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      scale = Math.sqrt(n / squares);
      least = scale * low;
      most = scale * high;
    }

    double of(int row) {
      return scale * whole.applyAsLong(row);
    }

    /** The sum with another column, which is negated if it falls as this rises. */
    Scores joined(Scores other) {
      double agreement = 0;
      for (int row = 0; row < n; row++) {
        agreement += (double) whole.applyAsLong(row) * other.whole.applyAsLong(row);
      }
      int sign = agreement < 0 ? -1 : 1;
      long[] sum = new long[n];
      Arrays.setAll(sum, row -> whole.applyAsLong(row) + sign * other.whole.applyAsLong(row));
      return new Scores(row -> sum[row]);
    }
  }
}
