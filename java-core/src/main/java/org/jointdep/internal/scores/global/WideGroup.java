package org.jointdep.internal.scores.global;

import java.util.List;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;

/**
 * The links inside a group of ordered columns that far outnumber the rows, as when genes are set
 * against one outcome. The rows' Gram matrix has the same eigenvalues as the columns' correlations,
 * and is much smaller.
 */
final class WideGroup {
  private WideGroup() {}

  /** The four sums of {@link WithinGroupInflation#offDiagonal}. */
  static double[] offDiagonal(
      WithinGroupInflation.Member[] columns, Conditioner left, List<Integer> members, Job job) {
    int n = left.frame().rows();
    double[][] gram = new double[n][];
    for (int i = 0; i < n; i++) {
      gram[i] = new double[i + 1];
    }
    double[] seconds = new double[n];
    double[] leaning = new double[n];
    double[] sums = new double[4];
    for (int column : members) {
      job.checkpoint();
      WithinGroupInflation.Member member = columns[column];
      Residuals scores = left.column(column);
      double[] first = unit(scores, 0);
      double[] second = unit(scores, 1);
      for (int i = 0; i < n; i++) {
        seconds[i] += second[i];
        leaning[i] += member.lean() * first[i];
        double[] line = gram[i];
        double own = first[i];
        for (int j = 0; j <= i; j++) {
          line[j] += own * first[j];
        }
      }
      sums[2] -= member.second() ? 1 : 0;
      sums[3] -= member.lean() * member.lean();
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
        cube += link * (3 * link * (own + gram[j][j]) + 6 * Dots.dot(gram[i], gram[j], j));
      }
    }
    sums[0] = square - members.size();
    sums[1] = cube - members.size() - 3 * sums[0];
    sums[2] += Dots.dot(seconds, seconds, n);
    sums[3] += Dots.dot(leaning, leaning, n);
    return sums;
  }

  /** A score by row, scaled to length 1; 0 in a gap. */
  private static double[] unit(Residuals column, int k) {
    double[] values = new double[column.score(0).length];
    if (k < column.rank()) {
      Dots.add(values, 1 / Math.sqrt(column.scored().n()), column.score(k));
    }
    return values;
  }
}
