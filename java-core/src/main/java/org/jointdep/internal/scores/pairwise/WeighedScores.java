package org.jointdep.internal.scores.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.SamplingDesign;

/**
 * A column's residual scores on some rows, with the sums that the sandwich needs of it alone, so
 * that all its pairs on those rows can share them.
 */
public final class WeighedScores {
  final List<double[]> scores;

  /** For the constant and then each score a: Σ(ωa)², Σ(ωa)³ and Σ(ωa)⁴. */
  final double[][] powers;

  /** Each cluster's Σωa, for the constant, each score and last the first one's square. */
  final double[][] byCluster;

  /** The rows, each counted as often as it occurs, and their weight. */
  final double rows;

  final double mass;

  public WeighedScores(List<double[]> scores, SamplingDesign design) {
    this.scores = scores;
    double[] ones = new double[scores.get(0).length];
    Arrays.fill(ones, 1);
    double[] weight = design.weight() == null ? ones : design.weight();
    double[] times = design.count() == null ? ones : design.count();
    rows = Dots.sum(times);
    mass = Dots.dot(weight, times);
    List<double[]> lines = new ArrayList<>(scores);
    lines.add(0, ones);
    powers = lines.stream().map(line -> powers(line, weight, times)).toArray(double[][]::new);
    Variable cluster = design.cluster();
    byCluster = new double[cluster == null ? 0 : lines.size() + 1][];
    if (cluster != null) {
      Arrays.setAll(byCluster, line -> new double[cluster.levels()]);
      double[] squares = new double[ones.length];
      Dots.multiply(scores.get(0), scores.get(0), squares, squares.length);
      lines.add(squares);
      Dots.addByUnit(ones, design.mass(), lines, cluster.level(), 0, ones.length, byCluster, 0);
    }
  }

  private static double[] powers(double[] score, double[] weight, double[] times) {
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int row = 0; row < score.length; row++) {
      double value = weight[row] * score[row];
      double squared = times[row] * value * value;
      second += squared;
      third += squared * value;
      fourth += squared * value * value;
    }
    return new double[] {second, third, fourth};
  }
}
