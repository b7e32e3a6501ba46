package org.jointdep.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Variable;

/**
 * Measures every pair of a table in memory. Many ordered columns without gaps go through the {@link
 * ProductKernel}, tile by tile; all other pairs go one at a time. Both ways give the same digits.
 */
public final class PairScan {
  /** Below this many columns the kernel's loops are too short to gain from vectors. */
  private static final int KERNEL_COLUMNS = 16;

  /** Two columns with no more steps are cheaper as a contingency table. */
  private static final int COARSE = 12;

  private static final int ROWS_PER_TASK = 1 << 16;

  private final List<Variable> columns;
  private final Layout layout;
  private final PairReader reader;
  private final PairTable table;
  private final Sides sides = new Sides(Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 8));
  private final Steps[] steps;
  private final int[][] step;
  private final BitSet tiled = new BitSet();

  private PairScan(List<Variable> columns, PairTable table, double confidence) {
    this.columns = columns;
    this.table = table;
    layout = table.layout();
    reader = new PairReader(confidence);
    steps = new Steps[columns.size()];
    step = new int[columns.size()][];
  }

  /** Fills the table. */
  public static void run(List<Variable> columns, PairTable table, double confidence, Job job) {
    new PairScan(columns, table, confidence).run(job);
  }

  private void run(Job job) {
    job.quiet()
        .forEach(
            columns.size(),
            (worker, j) -> {
              Variable column = columns.get(j);
              if (!column.hasGaps()) {
                steps[j] = Steps.of(column.counts(), column.ordered());
                step[j] = steps[j].of(column.level());
              }
            });
    List<int[]> leading = tiles(layout.leading());
    List<int[]> others = layout.crossed() ? tiles(layout.others()) : leading;
    List<int[][]> blocks = new ArrayList<>();
    for (int a = 0; a < leading.size(); a++) {
      for (int b = 0; b < (layout.crossed() ? others.size() : a + 1); b++) {
        if (!coarse(leading.get(a)[0]) || !coarse(others.get(b)[0])) {
          blocks.add(new int[][] {leading.get(a), others.get(b)});
        }
      }
    }
    for (int k = 0; k < blocks.size(); k++) {
      multiply(blocks.get(k)[0], blocks.get(k)[1], job.part(k, blocks.size() + 1));
    }
    singly(job.part(blocks.size(), blocks.size() + 1));
  }

  /** Tiles of equal size, each of coarse columns or of fine ones. */
  private List<int[]> tiles(int[] among) {
    List<int[]> tiles = new ArrayList<>();
    for (boolean coarse : new boolean[] {false, true}) {
      int[] kind =
          Arrays.stream(among)
              .filter(j -> columns.get(j).ordered() && !columns.get(j).hasGaps())
              .filter(j -> coarse(j) == coarse)
              .toArray();
      int count = kind.length < KERNEL_COLUMNS ? 0 : 1 + (kind.length - 1) / ProductKernel.TILE;
      for (int k = 0; k < count; k++) {
        int from = (int) ((long) kind.length * k / count);
        tiles.add(Arrays.copyOfRange(kind, from, (int) (kind.length * (k + 1L) / count)));
      }
    }
    return tiles;
  }

  private boolean coarse(int column) {
    return steps[column].counts().length <= COARSE;
  }

  @SuppressWarnings("ReferenceEquality") // A tile meets itself.
  private void multiply(int[] left, int[] right, Job job) {
    boolean same = left == right;
    List<Side> leftSides = sides(left, job);
    List<Side> rightSides = same ? leftSides : sides(right, job);
    List<int[]> leftSteps = Arrays.stream(left).mapToObj(j -> step[j]).toList();
    List<int[]> rightSteps = Arrays.stream(right).mapToObj(j -> step[j]).toList();
    int rows = columns.get(0).rows();
    // Each part has megabytes of sums to clear and read, which a few rows would not repay.
    int parts = Math.max(1, Math.min(Math.min(job.threads(), 8), rows / 200));
    ProductKernel[] kernels = new ProductKernel[parts];
    job.part(0, 2)
        .forEach(
            parts,
            (worker, part) -> {
              kernels[part] = new ProductKernel(leftSides, rightSides);
              int end = (int) (rows * (part + 1L) / parts);
              for (int from = (int) ((long) rows * part / parts); from < end; from += 960) {
                job.checkpoint();
                kernels[part].add(leftSteps, rightSteps, from, Math.min(end, from + 960));
              }
            });
    job.part(1, 2)
        .forEach(
            left.length,
            (worker, i) -> {
              for (int j = 0; j < (same ? i : right.length); j++) {
                boolean leftLeads = left[i] < right[j];
                Side one = leftLeads ? leftSides.get(i) : rightSides.get(j);
                Side other = leftLeads ? rightSides.get(j) : leftSides.get(i);
                PairSums sums = new PairSums(one, other);
                for (ProductKernel kernel : kernels) {
                  kernel.addTo(sums, i, j, leftLeads);
                }
                table.put(left[i], right[j], reader.read(one, other, sums));
              }
            });
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < (same ? i : right.length); j++) {
        tiled.set(layout.slot(left[i], right[j]));
      }
    }
  }

  private List<Side> sides(int[] tile, Job job) {
    Side[] found = new Side[tile.length];
    job.quiet().forEach(tile.length, (worker, k) -> found[k] = sides.of(steps[tile[k]]));
    return List.of(found);
  }

  private void singly(Job job) {
    int[][] left = layout.list(slot -> !tiled.get(slot));
    GappedPairs gapped = new GappedPairs(columns, reader, job);
    int[] order = gapped.order(left[0], left[1]);
    int each = Math.max(1, ROWS_PER_TASK / (columns.get(0).rows() + 500));
    job.forEach(
        (order.length + each - 1) / each,
        (worker, task) -> {
          for (int k = task * each; k < Math.min(order.length, (task + 1) * each); k++) {
            int i = left[0][order[k]];
            int j = left[1][order[k]];
            boolean gaps = columns.get(i).hasGaps() || columns.get(j).hasGaps();
            table.put(
                i,
                j,
                gaps
                    ? gapped.read(worker, i, j)
                    : reader.read(sides.of(steps[i]), step[i], sides.of(steps[j]), step[j]));
          }
        });
  }
}
