package org.jointdep.internal.scores.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * A column's scores, as a table by step. Over the column's rows each has mean 0 and mean square 1,
 * and any two are uncorrelated. They depend on the counts of the steps alone, so columns with the
 * same ties may share one, and so may threads.
 *
 * <p>An ordered column has up to eight, made from {@link RankFunctions}; the first rises. An
 * unordered column has no table: its scores are all contrasts of its categories, and they are
 * summed by category. A constant column has none.
 */
public final class ScoredColumn {
  /** The most scores of an ordered column. */
  public static final int MOST = RankFunctions.COUNT;

  /** A function whose mean square falls below this, once the earlier ones are out, vanishes. */
  private static final double VANISHED = 1e-16;

  /** Weights are taken as this many rows in all, so that ranks run on almost without steps. */
  private static final double WEIGHTED_PLACES = 0x1p40;

  private final double[] counts;
  private final double n;
  private final boolean ordered;
  private final double[][] table;

  // These are made on first use. Threads that race for one find the same.
  private final @Nullable ProjectionMoments[] projections = new ProjectionMoments[MOST + 1];
  private final @Nullable HermiteExpansion[] expansions = new HermiteExpansion[2];

  private ScoredColumn(double[] counts, boolean ordered, double[][] table) {
    this.counts = counts;
    this.n = Dots.sum(counts);
    this.ordered = ordered;
    this.table = table;
  }

  /** Scores the steps. With weights, the counts add up to the effective number of rows. */
  public static ScoredColumn of(Binning steps) {
    double[] counts = steps.counts();
    return new ScoredColumn(
        counts, steps.ordered(), steps.ordered() ? scores(counts) : new double[0][]);
  }

  /** The categories in order of some values, which become their one score. */
  public ScoredColumn orderedBy(double[] values) {
    int[] order = RadixOrder.rising(values);
    double[] sorted = Dots.select(counts, order);
    double[] score = Dots.select(values, order);
    orthonormalize(score, List.of(ones(score.length)), shares(sorted));
    return new ScoredColumn(sorted, true, new double[][] {score});
  }

  private static double[][] scores(double[] counts) {
    double n = Dots.sum(counts);
    boolean whole = true;
    for (double count : counts) {
      whole &= count == Math.rint(count);
    }
    long[] places = new long[counts.length];
    long total = 0;
    for (int step = 0; step < places.length; step++) {
      places[step] = Math.max(1, Math.round(counts[step] * (whole ? 1 : WEIGHTED_PLACES / n)));
      total += places[step];
    }
    int most = (int) Math.min(counts.length - 1, Math.max(1, n / 5));
    double[] share = shares(counts);
    List<double[]> kept = new ArrayList<>(List.of(ones(counts.length)));
    double heaviest = Math.max(3, Math.sqrt(n) / 2);
    for (double[] score : RankFunctions.averages(places, total)) {
      if (kept.size() > most || !orthonormalize(score, kept, share)) {
        continue;
      }
      // A later score with heavy tails only points at a few rare rows.
      if (kept.size() > 1 && moment(score, share, 4) > heaviest + 1e-9) {
        break;
      }
      kept.add(score);
    }
    return kept.subList(1, kept.size()).toArray(new double[0][]);
  }

  public boolean ordered() {
    return ordered;
  }

  /** The number of rows. */
  public double n() {
    return n;
  }

  /** The number of rows at each step. */
  public double[] counts() {
    return counts;
  }

  public int steps() {
    return counts.length;
  }

  /** The number of scores; 0 for a column that does not vary. */
  public int rank() {
    return ordered ? table.length : counts.length - 1;
  }

  /** How many scores "the first k" are: an unordered column gives all of its own. */
  public int rank(int k) {
    return ordered ? Math.min(k, rank()) : rank();
  }

  /** An ordered column's kth score, from 0, at each step. Nobody may change the array. */
  public double[] score(int k) {
    return table[k];
  }

  /** The third or fourth moment of an ordered column's first score. */
  public double moment(int power) {
    return moment(table[0], counts, power) / n;
  }

  /** Whether no step holds more than a tenth of the rows. */
  public boolean smooth() {
    for (double count : counts) {
      if (10 * count > n) {
        return false;
      }
    }
    return true;
  }

  /** The projection onto the first k scores, or with k = 0 onto the second alone. */
  public ProjectionMoments projection(int k) {
    int slot = ordered ? rank(k) : 0;
    ProjectionMoments known = projections[slot];
    if (known == null) {
      known =
          ordered
              ? ProjectionMoments.of(this, k == 0 ? 1 : 0, k == 0 ? 2 : slot)
              : ProjectionMoments.ofCategories(counts);
      projections[slot] = known;
    }
    return known;
  }

  /** Whether the column has few enough steps for a lengthy {@link #expansion}. */
  public boolean coarse() {
    return steps() <= Hermite.FEW_CUTS + 1;
  }

  /** An ordered column's scores in Hermite polynomials, with the usual number of terms or more. */
  public HermiteExpansion expansion(boolean lengthy) {
    HermiteExpansion known = expansions[lengthy ? 1 : 0];
    if (known == null) {
      known = new HermiteExpansion(this, lengthy);
      expansions[lengthy ? 1 : 0] = known;
    }
    return known;
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static double[] shares(double[] counts) {
    double[] share = counts.clone();
    Dots.scale(share, 1 / Dots.sum(counts));
    return share;
  }

  private static double moment(double[] score, double[] weight, int power) {
    double sum = 0;
    for (int step = 0; step < score.length; step++) {
      double square = score[step] * score[step];
      sum += weight[step] * square * (power == 3 ? score[step] : square);
    }
    return sum;
  }

  /** Gram-Schmidt, run again where the first pass cancelled many digits. False if it vanishes. */
  private static boolean orthonormalize(double[] score, List<double[]> earlier, double[] share) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] other : earlier) {
        Dots.add(score, -Dots.dot(score, other, share), other);
      }
      double square = Dots.dot(score, score, share);
      if (square < VANISHED) {
        return false;
      }
      Dots.scale(score, 1 / Math.sqrt(square));
      if (square > 1e-4) {
        break;
      }
    }
    return true;
  }
}
