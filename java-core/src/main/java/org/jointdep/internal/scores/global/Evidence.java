package org.jointdep.internal.scores.global;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.InputException;
import org.jointdep.internal.scores.law.HarmonicMean;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.SquaresLaw;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.law.View;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jspecify.annotations.Nullable;

/**
 * The members of every view, added up as they come, and the statistic H that they give: the
 * weighted mean over the views of the mean of 1/p.
 */
@SuppressWarnings("EnumOrdinal") // Arrays by view keep the shuffles fast.
final class Evidence {
  private static final View[] VIEWS = View.values();

  /** Each view's sum of 1/p is {@code sum} times exp({@code offset}), since it would overflow. */
  private final double[] sum = new double[VIEWS.length];

  private final double[] offset = new double[VIEWS.length];
  private final long[] members = new long[VIEWS.length];
  private final Total trends = new Total();
  private final Total spreads = new Total();
  private final Total tails = new Total();

  /** The sum of the skewness that rare events add to the squared trends. */
  private double jumps;

  private final @Nullable Leads leads;

  Evidence(boolean withLeads) {
    this.leads = withLeads ? new Leads() : null;
  }

  void addPair(PairViews views) {
    for (int member = 0; member < views.logP.length; member++) {
      if (!Double.isNaN(views.logP[member])) {
        add(PairViews.MEMBERS.get(member).view().ordinal(), 1, -views.logP[member], 1);
      }
    }
    trends.add(views.excess, views.excessSkew);
    spreads.add(views.spread, views.spreadSkew);
    if (views.lean != 0) {
      tails.add(views.lean * views.trend, views.lean * views.trendSkew);
    }
    jumps += Math.max(0, views.excessSkew - SquaresLaw.chiSquare(1).skewness());
  }

  /** Lists a pair among the leads, if it weighs enough. */
  void offer(PairTest pair) {
    Objects.requireNonNull(leads).addPair(pair);
  }

  void addTerm(Term term, double logP) {
    add(term.view.ordinal(), 1, -logP, 1);
    if (leads != null) {
      leads.addTerm(term, logP);
    }
  }

  void merge(Evidence other) {
    for (int view = 0; view < sum.length; view++) {
      add(view, other.sum[view], other.offset[view], other.members[view]);
    }
    trends.merge(other.trends);
    spreads.merge(other.spreads);
    tails.merge(other.tails);
    jumps += other.jumps;
    if (leads != null && other.leads != null) {
      leads.merge(other.leads);
    }
  }

  /** log H, which is 0 if nothing could be tested. */
  double statistic(WithinGroupInflation links) {
    return logMean(values(links));
  }

  /** The test with its p-value from the formula. */
  Outcome outcome(WithinGroupInflation links) {
    if (trends.count == 0) {
      throw new InputException(
          "Nothing can be tested: no two of the columns both vary on the rows that they share,"
              + " inside any stratum. Check the missing values, and that strata are not too fine.");
    }
    return formula(links);
  }

  /** The same for a shuffled copy, which may have nothing to test. */
  Outcome formula(WithinGroupInflation links) {
    double[] values = values(links);
    double weights = weights(values);
    // Links inside groups make members alike, but less so in their tails than in their bulk.
    double alike = Math.sqrt(Math.max(1, links.trendVariance()));
    Map<View, Double> parts = new EnumMap<>(View.class);
    double logMembers = 0;
    double crowded = 0;
    double pooled = Double.NEGATIVE_INFINITY;
    for (View view : VIEWS) {
      double value = values[view.ordinal()];
      if (Double.isNaN(value)) {
        continue;
      }
      double share = view.weight / weights;
      double count = Math.max(1, members[view.ordinal()] / alike);
      logMembers += share * FastMath.log(count);
      parts.put(view, new HarmonicMean(FastMath.log(count), count, 1).logTail(value));
      if (members[view.ordinal()] > 0) {
        crowded += share;
      } else {
        pooled = Math.max(pooled, value + FastMath.log(share));
      }
    }
    double statistic = logMean(values);
    HarmonicMean formula =
        HarmonicMean.of(logMembers, Math.max(1, trends.count / alike), crowded, links.freedom());
    Leads found = leads == null ? new Leads() : leads;
    boolean diffuse = pooled > statistic - 1;
    return new Outcome(statistic, formula, 0, 0, parts, found.top(members, weights, diffuse));
  }

  private void add(int view, double amount, double logScale, long count) {
    if (logScale > offset[view] + 500) {
      sum[view] *= FastMath.exp(offset[view] - logScale);
      offset[view] = logScale;
    }
    sum[view] += amount * Tails.exp(logScale - offset[view]);
    members[view] += count;
  }

  /** Each view's log value, or NaN if it does not apply. */
  private double[] values(WithinGroupInflation links) {
    double[] values = new double[VIEWS.length];
    Arrays.setAll(
        values, v -> members[v] == 0 ? Double.NaN : Tails.log(sum[v] / members[v]) + offset[v]);
    // Three groups' coefficients are uncorrelated but not independent, which skews their sums.
    double g = links.groups();
    double triangles = g * (g - 1) * (g - 2);
    double m = (double) trends.count;
    if (m > 1) {
      double variance = m * links.trendVariance();
      double third = trends.skew * links.trendThird() + Math.sqrt(2) * triangles / links.freedom();
      SquaresLaw law = new SquaresLaw(m, 2 * variance, third / (variance * Math.sqrt(variance)));
      double logTail = law.logTail(m + Math.sqrt(2) * trends.sum);
      double z = trends.sum / Math.sqrt(variance);
      // A few meetings of rare events can make the whole sum, which then moves in jumps.
      double byJumps =
          z > 1 && jumps > 1e-6
              ? Tails.logJumps(z, jumps / (variance * Math.sqrt(variance)))
              : logTail;
      values[View.ALL_TRENDS.ordinal()] = -Math.max(logTail, byJumps);
    } else {
      values[View.ALL_TRENDS.ordinal()] = values[View.TREND.ordinal()];
    }
    double triangle = triangles / Math.sqrt(links.freedom());
    if (m <= 1) {
      values[View.ALL_SPREADS.ordinal()] = values[View.SPREAD.ordinal()];
    } else if (spreads.count > 0) {
      values[View.ALL_SPREADS.ordinal()] = -spreads.logTail(links.spreadVariance(), triangle, m);
    }
    if (tails.count > 1) {
      values[View.ALL_TAILS.ordinal()] = -tails.logTail(links.tailVariance(), triangle, m);
    }
    return values;
  }

  private static double weights(double[] values) {
    double weights = 0;
    for (View view : VIEWS) {
      weights += Double.isNaN(values[view.ordinal()]) ? 0 : view.weight;
    }
    return weights;
  }

  private static double logMean(double[] values) {
    double most = 0;
    for (double value : values) {
      most = value > most ? value : most;
    }
    double total = 0;
    for (View view : VIEWS) {
      double value = values[view.ordinal()];
      total += Double.isNaN(value) ? 0 : view.weight * Tails.exp(value - most);
    }
    return total > 0 ? most + Tails.log(total / weights(values)) : 0;
  }

  /** A sum over pairs of something with null variance 1, and the sum of its null skewness. */
  private static final class Total {
    private double sum;
    private double skew;
    private long count;

    void add(double value, double skewness) {
      if (!Double.isNaN(value)) {
        sum += value;
        skew += skewness;
        count++;
      }
    }

    void merge(Total other) {
      sum += other.sum;
      skew += other.skew;
      count += other.count;
    }

    /** Both tails. {@code triangles} is the third cumulant that all the test's pairs would add. */
    double logTail(double widening, double triangles, double pairs) {
      double share = count / pairs;
      double third = skew * widening * widening + triangles * share * Math.sqrt(share);
      double sd = Math.sqrt(count * widening);
      double size = Tails.deviate(sum / sd, third / (sd * sd * sd), 0);
      return Tails.logChiSquare(size * size, 1);
    }
  }
}
