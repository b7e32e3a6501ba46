package org.jointdep.internal.auk.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.data.Sample;

/**
 * Finds the columns that are strictly monotone functions of each other. Such twins are one
 * variable, so their ties are broken alike.
 */
final class Twins {
  private final Sample distinct;
  private final int[] source;
  private final boolean[] reversed;

  Twins(Sample sample) {
    source = new int[sample.d()];
    reversed = new boolean[sample.d()];
    List<Integer> kept = new ArrayList<>();
    List<Integer> finestFirst =
        IntStream.range(0, sample.d())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> sample.margin(j).tieChance()))
            .toList();
    for (int j : finestFirst) {
      int k = 0;
      while (k < kept.size() && !alike(sample, j, kept.get(k), false)) {
        if (alike(sample, j, kept.get(k), true)) {
          reversed[j] = true;
          break;
        }
        k++;
      }
      source[j] = k;
      if (k == kept.size()) {
        kept.add(j);
      }
    }
    distinct = sample.select(kept.stream().mapToInt(j -> j).toArray());
  }

  private static boolean alike(Sample sample, int j, int k, boolean reversed) {
    int top = sample.margin(k).levels() - 1;
    int[] first = sample.levels(j);
    int[] second = sample.levels(k);
    int row = 0;
    while (row < first.length && first[row] == (reversed ? top - second[row] : second[row])) {
      row++;
    }
    return row == first.length;
  }

  /** One column of each set of twins, those with the fewest ties first. */
  Sample distinct() {
    return distinct;
  }

  /** The number of columns, twins included. */
  int d() {
    return source.length;
  }

  /** Writes a distinct column's ranks into all its twins in a sample. */
  void copy(int column, int[] from, Sample target) {
    int n = target.n();
    for (int j = 0; j < source.length; j++) {
      int[] to = target.levels(j);
      for (int row = 0; source[j] == column && row < n; row++) {
        to[row] = reversed[j] ? n - 1 - from[row] : from[row];
      }
    }
  }
}
