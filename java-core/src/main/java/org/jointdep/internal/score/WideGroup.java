package org.jointdep.internal.score;

import java.util.List;
import org.jointdep.internal.run.Job;

/**
 * The links inside a group of ordered columns that far outnumber the rows, as when genes are set
 * against one outcome. The rows' Gram matrix has the same eigenvalues as the columns' correlations,
 * and is much smaller.
 */
final class WideGroup {
  private WideGroup() {}

  /** The four sums of {@link Links#offDiagonal}, for a table with one stratum. */
  static double[] offDiagonal(Basis[] bases, int[][] levels, List<Integer> members, Job job) {
    int n = levels[0].length;
    double[][] gram = new double[n][];
    for (int i = 0; i < n; i++) {
      gram[i] = new double[i + 1];
    }
    double[] seconds = new double[n];
    double[] leaning = new double[n];
    double[] sums = new double[4];
    for (int column : members) {
      job.checkpoint();
      Basis basis = bases[column];
      double[] first = unit(basis, 0, levels[column]);
      double[] second = unit(basis, 1, levels[column]);
      for (int i = 0; i < n; i++) {
        seconds[i] += second[i];
        leaning[i] += basis.lean * first[i];
        double[] line = gram[i];
        double own = first[i];
        for (int j = 0; j <= i; j++) {
          line[j] += own * first[j];
        }
      }
      sums[2] -= basis.width > 1 ? 1 : 0;
      sums[3] -= basis.lean * basis.lean;
    }
    double square = 0;
    double cube = 0;
    for (int i = 0; i < n; i++) {
      job.checkpoint();
      double own = gram[i][i];
      square += own * own;
      cube += own * own * own;
      for (int j = 0; j < i; j++) {
        double link = gram[i][j];
        square += 2 * link * link;
        cube += link * (3 * link * (own + gram[j][j]) + 6 * Dots.one(gram[i], gram[j], j));
      }
    }
    sums[0] = square - members.size();
    sums[1] = cube - members.size() - 3 * sums[0];
    sums[2] += Dots.one(seconds, seconds, n);
    sums[3] += Dots.one(leaning, leaning, n);
    return sums;
  }

  /** A score by row, scaled to length 1; 0 in a gap. */
  private static double[] unit(Basis basis, int k, int[] level) {
    double scale = 1 / Math.sqrt(basis.whole.n);
    double[] values = new double[level.length];
    for (int row = 0; row < values.length; row++) {
      values[row] = level[row] < 0 ? 0 : scale * basis.scores[k][level[row]];
    }
    return values;
  }
}
