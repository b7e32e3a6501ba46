package org.jointdep.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.data.Hashes;
import org.jointdep.internal.run.Seeds;

/**
 * Draws rows by their contents, so that their order does not matter: sorts them by a hash and takes
 * them at equal steps. Equal rows are neighbours in that order, and so keep their share.
 */
final class RowSample {
  private RowSample() {}

  /** At most {@code wanted} of the candidates, given each column's level in each row. */
  static int[] of(List<int[]> columns, int[] candidates, int wanted, long seed) {
    long salt = Seeds.ROW_SAMPLE.derive(seed, 0);
    long[] hashes = new long[candidates.length];
    Arrays.fill(hashes, salt);
    for (int[] levels : columns) {
      for (int i = 0; i < hashes.length; i++) {
        long mixed = (hashes[i] + levels[candidates[i]]) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        hashes[i] = mixed ^ (mixed >>> 29);
      }
    }
    int[] sorted = Hashes.order(hashes);
    int[] taken = new int[Math.min(wanted, sorted.length)];
    Arrays.setAll(
        taken, k -> candidates[sorted[(int) ((2L * k + 1) * sorted.length / (2L * taken.length))]]);
    return taken;
  }
}
