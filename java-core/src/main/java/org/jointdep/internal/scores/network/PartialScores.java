package org.jointdep.internal.scores.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.law.Tails;
import org.jspecify.annotations.Nullable;

/**
 * The correlations of the columns' first four scores, once those of some chosen columns are taken
 * out. They need no rows, so thousands of choices can be compared before one is tested. One thread
 * may use it.
 */
final class PartialScores {
  private static final int SCORES = 4;

  /** A score of a chosen column with less of its variance left adds only noise. */
  private static final double DEPENDENT = 1e-4;

  private final Conditioner conditioner;
  private final double @Nullable [] mass;
  private final double rows;
  private final @Nullable PartialScores parent;
  private final List<Integer> chosen;

  /** The last chosen column's new directions, as combinations of what was left of its scores. */
  private final List<double[]> directions = new ArrayList<>();

  private final Map<Integer, double[][]> along = new HashMap<>();
  private final Map<Integer, double[][]> blocks = new HashMap<>();

  /** With no column chosen. */
  PartialScores(Frame frame, Job job) {
    conditioner = new Conditioner(frame, SCORES, false, job);
    mass = conditioner.frame().design().mass();
    rows = mass == null ? frame.rows() : Dots.sum(mass);
    parent = null;
    chosen = List.of();
  }

  private PartialScores(PartialScores parent, int column) {
    conditioner = parent.conditioner;
    mass = parent.mass;
    rows = parent.rows;
    this.parent = parent;
    chosen = new ArrayList<>(parent.chosen);
    chosen.add(column);
    double[][] own = parent.block(column, column);
    List<double[]> images = new ArrayList<>();
    for (int k = 0; k < own.length; k++) {
      double[] direction = new double[own.length];
      double[] image = own[k].clone();
      direction[k] = 1;
      for (int earlier = 0; earlier < images.size(); earlier++) {
        Dots.add(direction, -images.get(earlier)[k], directions.get(earlier));
        Dots.add(image, -images.get(earlier)[k], images.get(earlier));
      }
      if (image[k] > DEPENDENT) {
        Dots.scale(direction, 1 / Math.sqrt(image[k]));
        Dots.scale(image, 1 / Math.sqrt(image[k]));
        directions.add(direction);
        images.add(image);
      }
    }
  }

  /** The same with one more column chosen. */
  PartialScores with(int column) {
    return new PartialScores(this, column);
  }

  List<Integer> chosen() {
    return List.copyOf(chosen);
  }

  /** How many first scores a column has: one, or all its contrasts. */
  int firsts(int column) {
    return conditioner.column(column).rank(1);
  }

  /** The covariances of what is left of two columns' scores. */
  double[][] block(int i, int j) {
    double[][] known = blocks.get(key(i, j));
    if (known == null) {
      known = parent == null ? products(i, j) : reduced(parent, i, j);
      blocks.put(key(i, j), known);
    }
    return known;
  }

  private int key(int i, int j) {
    return i * conditioner.frame().columns().size() + j;
  }

  private double[][] products(int i, int j) {
    Residuals a = conditioner.column(i);
    Residuals b = conditioner.column(j);
    double[][] turned = blocks.get(key(j, i));
    double[][] block = new double[a.rank()][b.rank()];
    for (int p = 0; p < a.rank(); p++) {
      for (int q = 0; q < b.rank(); q++) {
        block[p][q] =
            turned != null
                ? turned[q][p]
                : Dots.dot(a.score(p), b.score(q), mass)
                    / Math.sqrt(a.scored().n() * b.scored().n());
      }
    }
    return block;
  }

  private double[][] reduced(PartialScores before, int i, int j) {
    double[][] was = before.block(i, j);
    double[][] left = along(before, i);
    double[][] right = along(before, j);
    double[][] block = new double[was.length][];
    for (int p = 0; p < block.length; p++) {
      block[p] = new double[was[p].length];
      for (int q = 0; q < block[p].length; q++) {
        block[p][q] = was[p][q] - dot(left[p], right[q]);
      }
    }
    return block;
  }

  /** These arrays are too short for a loop that is unrolled. */
  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** By score and new direction, a column's covariances with them. */
  private double[][] along(PartialScores before, int column) {
    double[][] known = along.get(column);
    if (known == null) {
      double[][] cross = before.block(column, chosen.get(chosen.size() - 1));
      known = new double[cross.length][];
      for (int p = 0; p < known.length; p++) {
        known[p] = new double[directions.size()];
        for (int d = 0; d < known[p].length; d++) {
          known[p][d] = dot(cross[p], directions.get(d));
        }
      }
      along.put(column, known);
    }
    return known;
  }

  /** The number of directions that the last chosen column added, over the number of rows. */
  double spent() {
    return directions.size() / rows;
  }

  /** The partial correlation of the left column's pth score with the right one's qth. */
  double correlation(int i, int p, int j, int q) {
    double variances = block(i, i)[p][p] * block(j, j)[q][q];
    return variances > 1e-9 ? block(i, j)[p][q] / Math.sqrt(variances) : 0;
  }

  /** What is left of the variance of a column's first score. */
  double share(int column) {
    return firsts(column) == 0 ? 0 : block(column, column)[0][0];
  }

  /** The deviate of the first scores' partial correlation. */
  double trend(int i, int j) {
    return firsts(i) * firsts(j) == 0 ? 0 : correlation(i, 0, j, 0) * Math.sqrt(rows);
  }

  /**
   * A rough log p-value of what is left of a pair: of its trend and curves, or of all its scores.
   */
  double logP(int i, int j, boolean whole) {
    int left = block(i, i).length;
    int right = block(j, j).length;
    double sum =
        Tails.logSum(
            weighed(i, firsts(i), j, firsts(j), 0.8),
            Tails.logSum(
                weighed(i, firsts(i), j, right, 0.1), weighed(i, left, j, firsts(j), 0.1)));
    return -(whole ? Tails.logSum(sum, weighed(i, left, j, right, 0.1)) : sum);
  }

  private double weighed(int i, int left, int j, int right, double weight) {
    double[][] a = block(i, i);
    double[][] b = block(j, j);
    double[][] both = block(i, j);
    double squares = 0;
    for (int p = 0; p < left; p++) {
      for (int q = 0; q < right; q++) {
        double variances = a[p][p] * b[q][q];
        squares += variances > 1e-9 ? both[p][q] * both[p][q] / variances : 0;
      }
    }
    return Tails.log(weight) - Tails.logChiSquare(rows * squares, left * right);
  }
}
