package org.jointdep.internal.scores.global;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.conditioning.StratumScores;

/**
 * What the products of three or more columns need of each: its leading scores by step, and their
 * means in each stratum. It comes from counts alone, so a table that is read in passes has it too.
 */
public final class ScoreTables implements Serializable {
  private static final long serialVersionUID = 1;

  final int[] group;
  final int strata;
  final double rows;

  /** By column, score and step; 0 for a score that a column lacks, and none for categories. */
  final double[][][] scores;

  /** By column, score and stratum. */
  final double[][][] means;

  final boolean[] gaps;

  @SuppressWarnings("serial") // The JDK's lists are serializable.
  final List<Term> terms;

  /** From each column's scores on its own rows, of which the table has {@code rows}. */
  public ScoreTables(List<StratumScores> columns, int[] group, double rows) {
    this.group = group;
    this.rows = rows;
    strata = columns.get(0).strata();
    gaps = new boolean[group.length];
    IntStream.range(0, gaps.length).forEach(j -> gaps[j] = columns.get(j).scored().n() < rows);
    terms =
        Term.all(
            this,
            IntStream.range(0, gaps.length)
                .filter(j -> columns.get(j).ordered() && columns.get(j).width() > 0)
                .toArray());
    scores = new double[terms.isEmpty() ? 0 : group.length][Term.DEPTH][];
    means = new double[scores.length][Term.DEPTH][strata];
    for (int j = 0; j < scores.length; j++) {
      StratumScores column = columns.get(j);
      for (int k = 0; k < Term.DEPTH; k++) {
        boolean has = column.ordered() && k < column.width();
        scores[j][k] = has ? column.tables().get(k) : new double[column.scored().steps()];
        for (int s = 0; has && s < strata; s++) {
          means[j][k][s] = column.mean(s, k);
        }
      }
    }
  }

  int columns() {
    return group.length;
  }

  boolean hasGaps(int column) {
    return gaps[column];
  }
}
