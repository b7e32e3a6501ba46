package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;
import org.jointdep.internal.run.Job;

/**
 * The sums of score products of some rows, as a value that merges. The test's formula p-value
 * follows from it with no rows. It takes about 1.5 KB for each pair of ordered columns in each
 * stratum. The order of adding and merging changes it by rounding alone.
 */
public final class ScoreSums implements Serializable {
  private static final long serialVersionUID = 1;

  private final Layout layout;

  /** By stratum, later column and earlier column. */
  private final PairSums[][][] pairs;

  private final TermSums[] terms;

  /** The sums of no rows. */
  public ScoreSums(Layout layout) {
    this.layout = layout;
    this.pairs = new PairSums[layout.strata][layout.columns()][];
    this.terms = new TermSums[layout.strata];
    for (int stratum = 0; stratum < layout.strata; stratum++) {
      terms[stratum] = new TermSums(layout);
      for (int j = 0; j < layout.columns(); j++) {
        pairs[stratum][j] = new PairSums[j];
        for (int i = 0; i < j; i++) {
          int left = layout.left(i, j);
          pairs[stratum][j][i] = new PairSums(layout.bases[left], layout.bases[i + j - left]);
        }
      }
    }
  }

  /**
   * Adds a batch of rows from one stratum. Batches of some thousands are fastest.
   *
   * @param levels by column and row, the levels that the layout counted, or −1 for a gap
   * @param count the number of rows to take from the start of each column
   */
  public ScoreSums add(int stratum, int[][] levels, int count) {
    int[][] codes = levels.clone();
    for (int j = 0; j < codes.length; j++) {
      int[] map = layout.categories[j];
      if (map.length > 0) {
        codes[j] = Arrays.stream(levels[j], 0, count).map(v -> v < 0 ? v : map[v]).toArray();
      }
    }
    PairKernel kernel = new PairKernel();
    for (int i = 0; i < codes.length; i++) {
      for (int j = 0; j < codes.length; j++) {
        if (i != j && layout.left(i, j) == i && layout.varies(i) && layout.varies(j)) {
          PairSums sums = pairs[stratum][Math.max(i, j)][Math.min(i, j)];
          kernel.add(layout.bases[i], codes[i], layout.bases[j], codes[j], 0, count, sums);
        }
      }
    }
    new TermKernel(layout).add(codes, stratum, 0, count, terms[stratum], true);
    return this;
  }

  /** Adds the sums of other rows, which have the same layout. */
  public ScoreSums merge(ScoreSums other) {
    for (int stratum = 0; stratum < layout.strata; stratum++) {
      terms[stratum].merge(other.terms[stratum]);
      for (int j = 0; j < layout.columns(); j++) {
        for (int i = 0; i < j; i++) {
          pairs[stratum][j][i].merge(other.pairs[stratum][j][i]);
        }
      }
    }
    return this;
  }

  /** The test of all the rows that the layout counted, with its p-value from the formula. */
  public Outcome outcome(Job job) {
    Sums stored =
        new Sums() {
          @Override
          public void addPair(int left, int right, int stratum, PairSums into) {
            into.merge(pairs[stratum][Math.max(left, right)][Math.min(left, right)]);
          }

          @Override
          public void addTerms(int stratum, TermSums into, Job unused) {
            into.merge(terms[stratum]);
          }

          @Override
          public double[] diagonal(int left, int right) {
            double[] cross = pairs[0][Math.max(left, right)][Math.min(left, right)].cross;
            return new double[] {cross[0], cross[Basis.STRIDE + 1]};
          }
        };
    Statistic statistic = new Statistic(layout);
    return statistic.read(() -> stored, job).outcome(Links.of(layout, () -> stored, job));
  }
}
