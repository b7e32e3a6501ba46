package org.jointdep.internal.given;

import java.util.Arrays;
import org.jointdep.internal.score.Tails;

/**
 * The null covariance of the sums of products of residual scores. Inside strata it is that of
 * shuffling, Σ A ⊗ B/(size − 1) over the strata's sums of squares and products, as in the
 * generalized Cochran-Mantel-Haenszel test. With given columns it is the products' own, weighted by
 * 1/(1 − h): the generalized covariance measure of Shah and Peters (2020).
 */
final class ProductCovariance {
  /** For a larger block only the mean and variance of its sum of squares are found. */
  private static final int MOST_PRODUCTS = 100;

  /** That variance comes from all pairs of this many rows, evenly spaced. */
  private static final int SAMPLED_ROWS = 1000;

  private final double[][] left;
  private final double[][] right;
  private final double[] weight;
  private final boolean full;

  /** A lower triangle, or only the diagonal in each line's last place. */
  private final double[][] matrix;

  private final double[] third;

  ProductCovariance(Residuals one, int rows, Residuals other, int across, boolean modelled) {
    left = new double[rows][];
    right = new double[across][];
    Arrays.setAll(left, one::score);
    Arrays.setAll(right, other::score);
    weight = one.weight();
    full = rows * across <= MOST_PRODUCTS;
    matrix = new double[rows * across][];
    Arrays.setAll(matrix, at -> new double[full ? at + 1 : 1]);
    third = new double[matrix.length];
    if (modelled) {
      addRows();
    } else {
      addStrata(one.regression());
    }
  }

  boolean covers(int rows, int across) {
    return full
        ? rows <= left.length && across <= right.length
        : rows == left.length && across == right.length;
  }

  double variance(int j, int k) {
    double[] line = matrix[j * right.length + k];
    return line[line.length - 1];
  }

  /** A sum's third moment under shuffling inside strata. */
  double thirdMoment(int j, int k) {
    return third[j * right.length + k];
  }

  double trace(int rows, int across) {
    double sum = 0;
    for (int at = 0; at < rows * across; at++) {
      sum += variance(at / across, at % across);
    }
    return sum;
  }

  /** The log tail of a leading block of the sums. */
  double logTail(double[][] sums, int rows, int across) {
    int size = rows * across;
    double[] sum = new double[size];
    Arrays.setAll(sum, at -> sums[at / across][at % across]);
    double trace = trace(rows, across);
    if (!full) {
      double df = Math.min(size, trace * trace / squaredNorm());
      return Tails.logChiSquare(Sweep.dot(sum, sum) * df / trace, df);
    }
    double[][] inverse = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        double[] line = matrix[a / across * right.length + a % across];
        inverse[a][b] = line[b / across * right.length + b % across];
        inverse[b][a] = inverse[a][b];
      }
    }
    double[] scale = new double[size];
    Arrays.fill(scale, trace / size);
    int rank = Sweep.invert(inverse, scale);
    double statistic = 0;
    for (int a = 0; a < size; a++) {
      statistic += sum[a] * Sweep.dot(inverse[a], sum);
    }
    return Tails.logChiSquare(statistic, rank);
  }

  private void addRows() {
    double[] product = new double[matrix.length];
    for (int i = 0; i < weight.length; i++) {
      for (int j = 0, at = 0; j < left.length; j++) {
        for (double[] score : right) {
          product[at++] = left[j][i] * score[i];
        }
      }
      for (int at = 0; at < product.length; at++) {
        if (full) {
          Sweep.add(matrix[at], weight[i] * product[at], product);
        } else {
          matrix[at][0] += weight[i] * product[at] * product[at];
        }
      }
    }
  }

  private void addStrata(Regression regression) {
    double[][] a = new double[left.length][left.length + 1];
    double[][] b = new double[right.length][right.length + 1];
    for (int s = 0; s < regression.strata(); s++) {
      int from = regression.start(s);
      int to = regression.start(s + 1);
      double size = to - from;
      if (size < 2) {
        continue;
      }
      moments(left, from, to, a);
      moments(right, from, to, b);
      double skewing = size > 2 ? size / ((size - 1) * (size - 2)) : 0;
      for (int at = 0; at < matrix.length; at++) {
        int j = at / b.length;
        int k = at % b.length;
        third[at] += skewing * a[j][a.length] * b[k][b.length];
        if (!full) {
          matrix[at][0] += a[j][j] * b[k][k] / (size - 1);
        }
        for (int row = 0, other = 0; full && row <= j; row++) {
          double factor = a[j][row] / (size - 1);
          for (int column = 0; column < b.length && other <= at; column++) {
            matrix[at][other++] += factor * b[k][column];
          }
        }
      }
    }
  }

  /** Sums of squares and products, with each score's sum of cubes in the last place. */
  private void moments(double[][] scores, int from, int to, double[][] into) {
    for (int j = 0; j < scores.length; j++) {
      double[] score = scores[j];
      for (int k = full ? 0 : j; k <= j; k++) {
        double[] other = scores[k];
        double sum = 0;
        for (int i = from; i < to; i++) {
          sum += score[i] * other[i];
        }
        into[j][k] = sum;
        into[k][j] = sum;
      }
      double cubes = 0;
      for (int i = from; i < to; i++) {
        cubes += score[i] * score[i] * score[i];
      }
      into[j][scores.length] = cubes;
    }
  }

  /** Estimates the sum of the covariance's squared entries, from pairs of different rows. */
  private double squaredNorm() {
    int n = weight.length;
    int taken = Math.min(n, SAMPLED_ROWS);
    double[][] a = new double[taken][left.length];
    double[][] b = new double[taken][right.length];
    double[] weights = new double[taken];
    double sum = 0;
    for (int i = 0; i < taken; i++) {
      int row = (int) ((long) i * n / taken);
      Arrays.setAll(a[i], j -> left[j][row]);
      Arrays.setAll(b[i], k -> right[k][row]);
      weights[i] = weight[row];
      for (int other = 0; other < i; other++) {
        double product = Sweep.dot(a[i], a[other]) * Sweep.dot(b[i], b[other]);
        sum += 2 * weights[i] * weights[other] * product * product;
      }
    }
    return sum * n * (n - 1) / (taken * (taken - 1.0));
  }
}
