package org.jointdep.internal.auk.inference;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Ranking;
import org.jointdep.internal.data.Sample;

/** Replaces each value by its mid-rank's distance from the middle, which turns scale into level. */
final class Folding {
  private final int[][] foldedLevel;
  private final Sample folded;

  Folding(List<Margin> margins) {
    int n = margins.get(0).n();
    foldedLevel = new int[margins.size()][];
    List<Margin> foldedMargins = new ArrayList<>();
    for (int j = 0; j < foldedLevel.length; j++) {
      Margin margin = margins.get(j);
      int[] distances = margin.sortedLevels();
      for (int k = 0; k < n; k++) {
        distances[k] = (int) Math.abs(margin.fromMiddle(distances[k]));
      }
      foldedMargins.add(Ranking.renumber(distances, n));
      foldedLevel[j] = new int[margin.levels()];
      for (int level = 0; level < margin.levels(); level++) {
        foldedLevel[j][level] = distances[margin.below(level)];
      }
    }
    folded = new Sample(foldedMargins, new int[margins.size()][n]);
  }

  /** The folded sample, valid until the next call. */
  Sample of(Sample sample) {
    for (int j = 0; j < foldedLevel.length; j++) {
      int[] map = foldedLevel[j];
      int[] source = sample.levels(j);
      int[] target = folded.levels(j);
      for (int row = 0; row < source.length; row++) {
        target[row] = map[source[row]];
      }
    }
    return folded;
  }
}
