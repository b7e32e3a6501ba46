package org.jointdep.internal.scores.column;

import java.util.Arrays;
import org.jointdep.internal.scores.algebra.Dots;

/**
 * What the shuffling law of a sum of squared coefficients needs to know of one column's scores:
 * sums over the entries w of the projection onto them. None depends on the basis, and so none on
 * the order of an unordered column's levels.
 *
 * @param n the number of rows
 * @param rank the number of scores
 * @param squares Σ w(i,i)²
 * @param cubes Σ w(i,i)³
 * @param allCubes Σ w(i,j)³
 * @param chain Σ w(i,i) w(i,j) w(j,j)
 */
public record ProjectionMoments(
    double n, double rank, double squares, double cubes, double allCubes, double chain) {

  /** An ordered column's scores from {@code from} to below {@code to}, as far as it has them. */
  static ProjectionMoments of(ScoredColumn scores, int from, int to) {
    int rank = Math.max(0, Math.min(to, scores.rank()) - from);
    double[] counts = scores.counts();
    double n = scores.n();
    double squares = 0;
    double cubes = 0;
    double[] leaning = new double[rank];
    double[] third = new double[rank * rank * rank];
    double[] s = new double[rank];
    for (int level = 0; level < counts.length; level++) {
      double size = counts[level];
      double w = 0;
      for (int a = 0; a < rank; a++) {
        s[a] = scores.score(from + a)[level];
        w += s[a] * s[a] / n;
      }
      squares += size * w * w;
      cubes += size * w * w * w;
      for (int a = 0, at = 0; a < rank; a++) {
        leaning[a] += size * w * s[a];
        for (int b = 0; b <= a; b++) {
          double product = size * s[a] * s[b];
          for (int c = 0; c <= b; c++) {
            third[at++] += product * s[c];
          }
        }
      }
    }
    double allCubes = 0;
    double chain = 0;
    for (int a = 0, at = 0; a < rank; a++) {
      chain += leaning[a] * leaning[a] / n;
      for (int b = 0; b <= a; b++) {
        for (int c = 0; c <= b; c++, at++) {
          int orders = a == c ? 1 : a == b || b == c ? 3 : 6;
          allCubes += orders * third[at] * third[at] / (n * n * n);
        }
      }
    }
    return new ProjectionMoments(n, rank, squares, cubes, allCubes, chain);
  }

  /** All contrasts of categories of these sizes, as they are. Empty ones do not count. */
  static ProjectionMoments ofCategories(double[] counts) {
    double n = Dots.sum(counts);
    double rank = -1;
    double squares = 0;
    double cubes = 0;
    double allCubes = 0;
    for (double size : Arrays.stream(counts).filter(size -> size > 0).sorted().toArray()) {

      double w = 1 / size - 1 / n;
      rank++;
      squares += size * w * w;
      cubes += size * w * w * w;
      allCubes += size * size * w * w * w - size * (n - size) / (n * n * n);
    }
    return new ProjectionMoments(
        n, Math.max(0, rank), squares, cubes, allCubes, squares - rank * rank / n);
  }
}
