package org.jointdep.internal.scores.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.Sweep;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a pair's link differs between groups of rows, by Cochran's Q. Correlations are
 * compared in Fisher's z, with the variances of their intervals, since normal theory rejects far
 * too often under heavy tails. Unordered columns, and links that turn, compare their blocks of
 * coefficients.
 */
public final class GroupDifferences {
  /** A larger block is not compared, since its variance needs its size squared for each row. */
  private static final int MOST_PRODUCTS = 64;

  private static final int SCORES = 3;

  /** A product of two normals has kurtosis 9, so its variance has n/4 degrees of freedom. */
  private static final int ROWS_PER_DEGREE = 4;

  private final Conditioner conditioner;

  /** Each row's group, by its number in the caller's table. */
  private final int[] group;

  private final int groups;

  /** From a frame whose every row is in a group. */
  public GroupDifferences(Frame frame, Variable by, Job job) {
    conditioner = new Conditioner(frame.within(by), SCORES, false, job);
    groups = by.levels();
    group = new int[Arrays.stream(frame.origin()).max().orElse(0) + 1];
    IntStream.range(0, frame.rows()).forEach(row -> group[frame.origin()[row]] = by.level()[row]);
  }

  /**
   * The log p-value of some correlations and their errors, of which NaN is left out; NaN if none.
   * The errors are estimates, for which Welch's (1951) F allows.
   */
  public static double ofCorrelations(double[] correlations, double[] errors, double[] rows) {
    List<double[]> means = new ArrayList<>();
    List<Double> variances = new ArrayList<>();
    for (int g = 0; g < errors.length; g++) {
      if (Double.isFinite(errors[g])) {
        means.add(
            new double[] {FastMath.atanh(Math.max(-0.999, Math.min(0.999, correlations[g])))});
        variances.add(errors[g] * errors[g]);
      }
    }
    double k = means.size();
    if (k < 2) {
      return Double.NaN;
    }
    double precision = variances.stream().mapToDouble(variance -> 1 / variance).sum();
    double doubt = 0;
    for (int g = 0; g < errors.length; g++) {
      if (Double.isFinite(errors[g])) {
        doubt +=
            Math.pow(1 - 1 / (errors[g] * errors[g] * precision), 2) * ROWS_PER_DEGREE / rows[g];
      }
    }
    double q = Math.max(0, cochran(means, variances)) / (1 + 2 * (k - 2) * doubt / (k * k - 1));
    double freedom = (k * k - 1) / (3 * doubt);
    return FastMath.log(
        Math.max(
            Double.MIN_NORMAL,
            Beta.regularizedBeta(freedom / (freedom + q), freedom / 2, (k - 1) / 2)));
  }

  /**
   * The log p-value of the mean products of two columns' leading scores, each centred inside the
   * groups and, if it is ordered, scaled there too. It is NaN if fewer than two groups have them.
   */
  public double ofBlocks(int i, int j) {
    Conditioner.Aligned both = conditioner.align(i, j);
    Residuals a = both.columns().get(0);
    Residuals b = both.columns().get(1);
    int depth = a.scored().ordered() && b.scored().ordered() ? SCORES : 1;
    int size = a.rank(depth) * b.rank(depth);
    int[] inside = Variable.lookUp(group, both.frame().origin());
    List<double[]> means = new ArrayList<>();
    List<Double> variances = new ArrayList<>();
    double df = size;
    for (int g = 0; g < groups && size > 0 && size <= MOST_PRODUCTS; g++) {
      int own = g;
      int[] rows = IntStream.range(0, inside.length).filter(row -> inside[row] == own).toArray();
      SamplingDesign design = both.frame().design().select(rows);
      double[] mass = design.mass();
      List<double[]> left = scaled(a, depth, rows, mass);
      List<double[]> right = scaled(b, depth, rows, mass);
      double n = mass == null ? rows.length : Dots.sum(mass);
      if (n < PairTest.FEWEST_ROWS || left.isEmpty() || right.isEmpty()) {
        continue;
      }
      double[] mean = new double[size];
      double[][] units = new double[size][];
      for (int at = 0; at < size; at++) {
        double[] product = left.get(at / right.size()).clone();
        Dots.multiply(product, right.get(at % right.size()), product, rows.length);
        mean[at] = (mass == null ? Dots.sum(product) : Dots.dot(product, mass)) / n;
        units[at] = units(product, mean[at], design);
      }
      double trace = Arrays.stream(units).mapToDouble(w -> Dots.dot(w, w)).sum();
      double norm =
          Arrays.stream(units)
              .flatMapToDouble(
                  w -> Arrays.stream(units).mapToDouble(other -> Math.pow(Dots.dot(w, other), 2)))
              .sum();
      // Products that never vary in a sparse table are still as uncertain as under independence.
      double chance = squares(left, mass) * squares(right, mass) / (n * n * n);
      df = Math.min(df, trace > 0 ? trace * trace / norm : df);
      means.add(mean);
      variances.add(
          Math.max(chance, trace / (n * n) * units[0].length / Math.max(1, units[0].length - 1.0)));
    }
    return means.size() < 2
        ? Double.NaN
        : Tails.logChiSquare(cochran(means, variances) * df, (means.size() - 1) * df);
  }

  /** The leading scores on some rows; none if the first does not vary there. */
  private static List<double[]> scaled(
      Residuals column, int depth, int[] rows, double @Nullable [] mass) {
    List<double[]> scores = column.select(rows).scores().subList(0, column.rank(depth));
    if (squares(scores.subList(0, column.rank(1)), mass) < 1e-6) {
      return List.of();
    }
    scores.stream()
        .filter(score -> column.scored().ordered() && Dots.dot(score, score, mass) > 1e-6)
        .forEach(score -> Sweep.orthonormalize(score, List.of(), mass));
    return scores;
  }

  private static double squares(List<double[]> scores, double @Nullable [] mass) {
    return scores.stream().mapToDouble(score -> Dots.dot(score, score, mass)).sum();
  }

  /** Each cluster's, or else each row's, weighted distance from the mean. */
  private static double[] units(double[] values, double mean, SamplingDesign design) {
    double[] weight = design.weight();
    double[] count = design.count();
    Variable cluster = design.cluster();
    Arrays.setAll(
        values,
        row ->
            (values[row] - mean)
                * (weight == null ? 1 : weight[row])
                * (count == null ? 1 : cluster == null ? Math.sqrt(count[row]) : count[row]));
    return cluster == null ? values : cluster.counts(values);
  }

  /** The squared distances of some means from their pooled one, each over its variance. */
  private static double cochran(List<double[]> means, List<Double> variances) {
    double[] total = new double[means.get(0).length];
    double squares = 0;
    double precision = 0;
    for (int g = 0; g < means.size(); g++) {
      Dots.add(total, 1 / variances.get(g), means.get(g));
      squares += Dots.dot(means.get(g), means.get(g)) / variances.get(g);
      precision += 1 / variances.get(g);
    }
    return squares - Dots.dot(total, total) / precision;
  }
}
