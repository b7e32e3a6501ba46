package org.jointdep.internal.index;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Cache;

/**
 * Ranked samples of the equicorrelated normal with given signs and ties, each in the same arrays.
 * Tied data cannot share calibration curves, but they can share the ranks beneath the ties, which
 * cost more to draw than to count.
 */
final class NormalSampler {
  /** Ranks are shared in runs of this many consecutive samples. */
  static final int RUN = 16;

  /** Beyond this many values in a sample, one calibration would overflow the cache. */
  private static final int MOST_SHARED_VALUES = 10_000;

  private final int n;
  private final int d;
  private final long seed;
  private final boolean shares;
  private final NormalRanks normal;
  private final int[][] levelsByRank;
  private final Sample drawn;
  private final int[][] ranks;

  private record RunKey(int n, int d, long seed, double rho, int run) {}

  NormalSampler(List<Margin> margins, int signs, long seed) {
    this.seed = seed;
    drawn = Sample.sorted(margins);
    n = drawn.n();
    d = drawn.d();
    shares = drawn.tied() && (long) n * d <= MOST_SHARED_VALUES;
    normal = new NormalRanks(n, seed);
    ranks = new int[d][n];
    levelsByRank = new int[d][n];
    for (int j = 0; j < d; j++) {
      for (int rank = 0; rank < n; rank++) {
        levelsByRank[j][rank] = drawn.levels(j)[((signs >> j) & 1) == 0 ? rank : n - 1 - rank];
      }
    }
  }

  /** Sees a sample, which is valid during the call. */
  @FunctionalInterface
  interface Visitor {
    void visit(int index, Sample sample);
  }

  Sample draw(int index, double rho) {
    normal.draw(index, rho, ranks);
    for (int j = 0; j < d; j++) {
      int[] rank = ranks[j];
      int[] levels = levelsByRank[j];
      int[] target = drawn.levels(j);
      for (int row = 0; row < n; row++) {
        target[row] = levels[rank[row]];
      }
    }
    return drawn;
  }

  /** Shows the samples of one run whose numbers are below {@code end}. */
  void drawRun(int run, int end, double rho, Visitor visitor) {
    RunKey key = new RunKey(n, d, seed, rho, run);
    char[] shared =
        shares && end >= RUN
            ? Cache.get(key, char[].class, 100 + 2L * RUN * n * d, () -> ranksOf(key))
            : null;
    for (int index = run * RUN; index < Math.min(end, (run + 1) * RUN); index++) {
      visitor.visit(index, shared == null ? draw(index, rho) : unpack(shared, index % RUN));
    }
  }

  private char[] ranksOf(RunKey key) {
    char[] packed = new char[RUN * n * d];
    for (int k = 0, at = 0; k < RUN; k++) {
      normal.draw(key.run * RUN + k, key.rho, ranks);
      for (int[] column : ranks) {
        for (int rank : column) {
          packed[at++] = (char) rank;
        }
      }
    }
    return packed;
  }

  private Sample unpack(char[] packed, int k) {
    for (int j = 0, at = k * n * d; j < d; j++, at += n) {
      int[] levels = levelsByRank[j];
      int[] target = drawn.levels(j);
      for (int row = 0; row < n; row++) {
        target[row] = levels[packed[at + row]];
      }
    }
    return drawn;
  }
}
