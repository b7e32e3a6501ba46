package org.jointdep.internal.scores.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.Sweep;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.law.Tails;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether the link between two columns changes with a third. One column's first score, and
 * the product of the other two's, are each regressed on those two's first three scores, and the
 * residuals' product is tested. An unordered column gives all its contrasts each time. The p-value
 * is the largest of the ways to do that, since ranking alone can make an additive link look like an
 * interaction in one of them.
 */
final class TripleTest {
  static final int SCORES = 3;

  private static final double VANISHED = 1e-8;
  private static final int FEWEST_DF = 3;

  private final Conditioner.Aligned three;
  private final SamplingDesign design;
  private final double @Nullable [] mass;
  private final boolean rare;

  private TripleTest(Conditioner.Aligned three) {
    this.three = three;
    design = three.frame().design();
    mass = design.mass();
    rare = three.columns().stream().anyMatch(this::rare);
  }

  static double pValue(Conditioner.Aligned three) {
    TripleTest test = new TripleTest(three);
    double largest = 0;
    for (int k = 0; k < 3; k++) {
      Residuals a = three.columns().get((k + 1) % 3);
      Residuals b = three.columns().get((k + 2) % 3);
      // A regression of categories on two measurements fits neither way, and would only add noise.
      if (three.columns().get(k).scored().ordered()
          || !a.scored().ordered()
          || !b.scored().ordered()) {
        largest = Math.max(largest, test.pValue(three.columns().get(k), a, b));
      }
    }
    return largest;
  }

  /** Whether the first score has heavier tails than a normal, as a binary one below 21% has. */
  private boolean rare(Residuals column) {
    double[] squares = new double[column.score(0).length];
    Dots.multiply(column.score(0), column.score(0), squares, squares.length);
    return column.rank(1) > 1 || Dots.dot(squares, squares, mass) > 3 * column.scored().n();
  }

  private double pValue(Residuals third, Residuals a, Residuals b) {
    List<double[]> regressors = new ArrayList<>(a.scores().subList(0, a.rank(SCORES)));
    regressors.addAll(freed(b.scores().subList(0, b.rank(SCORES)), regressors));
    List<double[]> products = new ArrayList<>();
    for (int at = 0; at < a.rank(1) * b.rank(1); at++) {
      products.add(a.score(at / b.rank(1)).clone());
      Dots.multiply(products.get(at), b.score(at % b.rank(1)), products.get(at), a.score(0).length);
    }
    three.regression().residualize(products.toArray(new double[0][]));
    List<double[]> own = freed(third.scores().subList(0, third.rank(1)), regressors);
    products = freed(products, regressors);
    double df = three.regression().df() - regressors.size();
    return df < FEWEST_DF || own.isEmpty() || products.isEmpty()
        ? 1
        : pValue(own, products, stretch(regressors), df);
  }

  /** What the regressors and each other leave of some columns, made orthonormal. */
  private List<double[]> freed(List<double[]> columns, List<double[]> regressors) {
    List<double[]> all = new ArrayList<>(regressors);
    for (double[] column : columns) {
      double[] left = column.clone();
      if (Sweep.orthonormalize(left, all, mass) > VANISHED) {
        all.add(left);
      }
    }
    return all.subList(regressors.size(), all.size());
  }

  /** Each row's weight over the root of 1 − h. */
  private double[] stretch(List<double[]> regressors) {
    double[] stretch = new double[three.leverage().length];
    double n = mass == null ? stretch.length : Dots.sum(mass);
    for (double[] regressor : regressors) {
      for (int row = 0; row < stretch.length; row++) {
        stretch[row] += regressor[row] * regressor[row];
      }
    }
    double[] weight = design.weight();
    for (int row = 0; row < stretch.length; row++) {
      double omega = weight == null ? 1 : weight[row];
      // With h = h₀ + squares/n, the earlier regression's weight is 1/(1 − h₀).
      double room = 1 - three.leverage()[row] * omega * stretch[row] / n;
      stretch[row] = room > 1e-6 ? omega * Math.sqrt(three.leverage()[row] / room) : 0;
    }
    return stretch;
  }

  /**
   * One product has Student's law. Several, or any of clusters, have that of flipping the units'
   * signs.
   */
  private double pValue(List<double[]> own, List<double[]> products, double[] stretch, double df) {
    Variable cluster = design.cluster();
    double[] times = cluster == null ? design.count() : null;
    double[][] units = new double[own.size() * products.size()][];
    double statistic = 0;
    double variance = 0;
    for (int at = 0; at < units.length; at++) {
      double[] w = own.get(at / products.size()).clone();
      statistic += Math.pow(Dots.dot(w, products.get(at % products.size()), mass), 2);
      Dots.multiply(w, products.get(at % products.size()), w, w.length);
      Dots.multiply(w, stretch, w, w.length);
      if (cluster != null && design.count() != null) {
        Dots.multiply(w, design.count(), w, w.length);
      }
      units[at] = cluster == null ? w : cluster.counts(w);
      variance += Dots.dot(units[at], units[at], times);
    }
    // Rare events that never meet have almost no variance of their own, nor have balanced clusters.
    double n = mass == null ? stretch.length : Dots.sum(mass);
    statistic /=
        Math.max(
            variance,
            (rare ? 1 : cluster == null ? 0 : 0.05)
                * units.length
                * n
                * three.regression().rows()
                / df);
    if (units.length == 1 && cluster == null) {
      return Math.max(Double.MIN_NORMAL, Beta.regularizedBeta(df / (df + statistic), df / 2, 0.5));
    }
    double[] lengths = new double[units[0].length];
    double norm = 0;
    for (double[] w : units) {
      Arrays.setAll(lengths, unit -> lengths[unit] + w[unit] * w[unit]);
      norm +=
          Arrays.stream(units).mapToDouble(other -> Math.pow(Dots.dot(w, other, times), 2)).sum();
    }
    double spread = 2 * (norm - Dots.dot(lengths, lengths, times)) / (variance * variance);
    double flipped =
        Tails.logBeta(
            statistic, cluster == null ? three.regression().rows() : cluster.levels(), 1, spread);
    return Tails.probability(
        Math.max(flipped, Tails.logChiSquare(statistic * units.length, units.length)));
  }
}
