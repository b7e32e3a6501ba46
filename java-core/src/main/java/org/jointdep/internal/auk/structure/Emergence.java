package org.jointdep.internal.auk.structure;

import static org.jointdep.internal.auk.structure.SubsetScreen.ALPHA;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.auk.inference.PValue;
import org.jointdep.internal.auk.inference.SubsetTest;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Finds the dependent sets of three or more columns that have no dependent part. Parts of sizes
 * that the screen left out are tested here, at about the level that they would have met in it.
 */
public final class Emergence {
  /**
   * The parts double with each column, so a larger set is marked only if the screen had them all.
   */
  public static final int MOST_EXAMINED = 8;

  private final List<int[]> subsets;
  private final Set<List<Integer>> dependent = new HashSet<>();
  private final Set<List<Integer>> hinting = new HashSet<>();
  private final BitSet emergent = new BitSet();

  Emergence(
      Sample sample,
      int[] sizes,
      List<int[]> subsets,
      PValue[] p,
      PValue[] adjusted,
      Resampling how,
      Job job) {
    this.subsets = subsets;
    for (int k = 0; k < subsets.size(); k++) {
      job.checkpoint();
      int[] columns = subsets.get(k);
      note(columns, p[k], adjusted[k].value() <= ALPHA);
      // A dependent pair is what a correlation matrix does show, so it is never emergent.
      if (adjusted[k].value() <= ALPHA && columns.length > 2 && examinable(columns.length, sizes)) {
        emergent.set(k, parts(k, sizes).noneMatch(dependent::contains));
      }
    }
    int largest = emergent.stream().map(k -> subsets.get(k).length).max().orElse(0);
    int family = subsets.size() - dependent.size() + (1 << largest);
    for (int size = 2; size < largest; size++) {
      if (Arrays.binarySearch(sizes, size) < 0) {
        examine(sample, size, family, how, job);
      }
    }
  }

  /** Whether all parts of a set of this size get tested. */
  public static boolean examinable(int size, int[] sizes) {
    return size <= MOST_EXAMINED
        || Arrays.stream(sizes).filter(chosen -> chosen < size).count() == size - 2;
  }

  private void examine(Sample sample, int size, int least, Resampling how, Job job) {
    List<int[]> parts =
        emergent.stream()
            .boxed()
            .flatMap(k -> parts(k, size))
            .distinct()
            .map(part -> part.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    if (parts.isEmpty()) {
      return;
    }
    int family = Math.max(least, parts.size());
    SubsetTest test = new SubsetTest(sample, parts, family, how, job);
    job.expect(test.seconds(), List.of());
    PValue[] p = test.pValues(parts.size(), job);
    for (int k = 0; k < p.length; k++) {
      note(parts.get(k), p[k], p[k].atFloor() || family * p[k].value() <= ALPHA);
    }
    for (int k : emergent.stream().toArray()) {
      emergent.set(k, parts(k, size).noneMatch(dependent::contains));
    }
  }

  private void note(int[] columns, PValue p, boolean significant) {
    if (p.value() <= ALPHA) {
      List<Integer> key = Arrays.stream(columns).boxed().toList();
      hinting.add(key);
      if (significant) {
        dependent.add(key);
      }
    }
  }

  /** A sub-vector's own sub-vectors of these sizes, without itself. */
  private Stream<List<Integer>> parts(int k, int... sizes) {
    int[] columns = subsets.get(k);
    return Arrays.stream(sizes)
        .filter(size -> size < columns.length)
        .boxed()
        .flatMap(size -> Combinations.of(columns.length, new int[] {size}).stream())
        .map(part -> Arrays.stream(part).mapToObj(j -> columns[j]).toList());
  }

  boolean emergent(int k) {
    return emergent.get(k);
  }

  /** Whether it is emergent, yet a part has an unadjusted p-value of at most 0.05. */
  boolean hinted(int k) {
    return emergent(k)
        && parts(k, IntStream.range(2, subsets.get(k).length).toArray())
            .anyMatch(hinting::contains);
  }
}
