package org.jointdep.internal.scores.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;

/**
 * Reads a table's pairs through the {@link ProductKernel}, tile by tile, where that is quicker, and
 * all other pairs one at a time.
 */
abstract class TiledPairs implements ProductKernel.FeatureSource {
  /** Below this many columns the kernel's loops are too short to gain from vectors. */
  static final int FEWEST_COLUMNS = 16;

  /** The rows between two checks for cancellation. */
  private static final int STRETCH = 20 * ProductKernel.ROWS;

  /** Whether a column can go through the kernel. */
  abstract boolean serves(int column);

  /** Whether two such columns are quicker as a pair on their own. */
  abstract boolean coarse(int column);

  abstract int rows();

  /** The parts into which the rows are split. If the sums round, threads must not change this. */
  abstract int parts(Job job);

  /** Tests a pair from its sums, which are a square by the features of one and of the other. */
  abstract PairTest test(int one, int other, double[] sums);

  <T> T scan(PairSource pairs, int[] group, PairSource.Reader<T> reader, Job job) {
    boolean apart = Arrays.stream(group).distinct().count() == group.length;
    List<int[]> tiles = tiles(group, apart);
    int[] tile = new int[group.length];
    Arrays.fill(tile, -1);
    List<int[][]> blocks = new ArrayList<>();
    for (int t = 0; t < tiles.size(); t++) {
      for (int column : tiles.get(t)) {
        tile[column] = t;
      }
      for (int[] other : tiles.subList(0, t + 1)) {
        int first = tiles.get(t)[0];
        if ((apart || group[first] != group[other[0]]) && !(coarse(first) && coarse(other[0]))) {
          blocks.add(new int[][] {tiles.get(t), other});
        }
      }
    }
    T all = reader.start();
    for (int k = 0; k < blocks.size(); k++) {
      multiply(blocks.get(k)[0], blocks.get(k)[1], reader, job.part(k, blocks.size() + 1))
          .forEach(part -> reader.merge(all, part));
    }
    return pairs.scan(
        group.length,
        (i, j) -> group[i] != group[j] && (tile[i] < 0 || tile[j] < 0 || (coarse(i) && coarse(j))),
        reader,
        all,
        job.part(blocks.size(), blocks.size() + 1));
  }

  /**
   * Tiles of equal size, each of coarse columns or of fine ones, and of one group if there are any.
   */
  private List<int[]> tiles(int[] group, boolean apart) {
    Map<Integer, List<Integer>> kinds =
        IntStream.range(0, group.length)
            .filter(this::serves)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> (apart ? 0 : 2 * group[j]) + (coarse(j) ? 1 : 0),
                    TreeMap::new,
                    Collectors.toList()));
    List<int[]> tiles = new ArrayList<>();
    for (List<Integer> kind : kinds.values()) {
      int count = kind.size() < FEWEST_COLUMNS ? 0 : 1 + (kind.size() - 1) / ProductKernel.TILE;
      for (int k = 0; k < count; k++) {
        tiles.add(
            kind.subList(kind.size() * k / count, kind.size() * (k + 1) / count).stream()
                .mapToInt(j -> j)
                .toArray());
      }
    }
    return tiles;
  }

  @SuppressWarnings("ReferenceEquality") // A tile meets itself.
  private <T> List<T> multiply(int[] left, int[] right, PairSource.Reader<T> reader, Job job) {
    int parts = parts(job);
    ProductKernel[] kernels = new ProductKernel[parts];
    job.part(0, 2)
        .forEach(
            parts,
            (worker, part) -> {
              kernels[part] = new ProductKernel(this, left, right);
              int end = (int) (rows() * (part + 1L) / parts);
              for (int from = (int) ((long) rows() * part / parts); from < end; from += STRETCH) {
                job.checkpoint();
                kernels[part].add(from, Math.min(end, from + STRETCH));
              }
            });
    Arrays.stream(kernels, 1, parts).forEach(kernels[0]::merge);
    List<T> read = Stream.generate(reader::start).limit(left.length).toList();
    job.part(1, 2)
        .forEach(
            left.length,
            (worker, i) -> {
              for (int j = 0; j < (left == right ? i : right.length); j++) {
                int one = Math.min(left[i], right[j]);
                int other = Math.max(left[i], right[j]);
                reader.add(read.get(i), test(one, other, kernels[0].sums(i, j, one == left[i])));
              }
            });
    return read;
  }
}
