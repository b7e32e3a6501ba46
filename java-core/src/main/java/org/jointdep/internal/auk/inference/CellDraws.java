package org.jointdep.internal.auk.inference;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.TableShuffler;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Seeds;

/**
 * Null draws of the {@link OmnibusFeatures} for columns with very few levels. Every count that they
 * need is a sum over some cells of the contingency table, so the rows cost nothing.
 */
final class CellDraws implements NullDraws {
  /** Whether, in one column, another level lies in the region round a row's own. */
  @FunctionalInterface
  private interface Reach {
    boolean holds(int column, int own, int other);
  }

  /** A region's cells, and ln of the number of other rows that independence expects there. */
  private static final class Region {
    private final int[] cells;
    private final double logExpected;

    Region(int[] cells, double logExpected) {
      this.cells = cells;
      this.logExpected = logExpected;
    }

    int rows(int[] table) {
      int rows = 0;
      for (int cell : cells) {
        rows += table[cell];
      }
      return rows;
    }
  }

  private final List<Margin> margins;
  private final long seed;
  private final TableShuffler shuffler;
  private final Logarithms logs;
  private final double[] weights;

  /** By cell and orientation. */
  private final Region[][] orthants;

  private final Region[][] foldedOrthants;
  private final Region[] boxes;

  CellDraws(List<Margin> margins, long seed) {
    int n = margins.get(0).n();
    int d = margins.size();
    int cells = margins.stream().mapToInt(Margin::levels).reduce(1, (a, b) -> a * b);
    this.margins = margins;
    this.seed = seed;
    shuffler = new TableShuffler(margins);
    logs = new Logarithms(n);
    weights = Areas.weights(n, d);
    orthants = new Region[cells][1 << d];
    foldedOrthants = new Region[cells][1 << d];
    boxes = new Region[cells];
    long radius = 2L * LocalStatistic.radius(n, d);
    for (int cell = 0; cell < cells; cell++) {
      boxes[cell] = region(cell, (j, own, other) -> Math.abs(at(j, own) - at(j, other)) <= radius);
      for (int code = 0; code < 1 << d; code++) {
        int negated = code;
        orthants[cell][code] = region(cell, (j, own, other) -> inside(negated, j, own - other));
        foldedOrthants[cell][code] =
            region(
                cell,
                (j, own, other) ->
                    inside(negated, j, Math.abs(at(j, own)) - Math.abs(at(j, other))));
      }
    }
  }

  /** Whether it is cheaper than shuffling rows. */
  static boolean suits(List<Margin> margins) {
    return visits(margins) <= Math.min(200_000, 1_000 + 5.0 * margins.get(0).n() * margins.size());
  }

  /** The estimated time of one draw. */
  static double seconds(List<Margin> margins) {
    return 1e-6 + 1e-9 * visits(margins);
  }

  /** About how many cells a draw adds up. */
  private static double visits(List<Margin> margins) {
    double visits = 2.5;
    for (Margin margin : margins) {
      visits *= margin.levels() * (margin.levels() + 1.0);
    }
    return visits;
  }

  @Override
  public int length() {
    return new OmnibusFeatures().length(margins.size());
  }

  @Override
  public Drawer drawer() {
    int[] table = new int[boxes.length];
    return (index, out) -> {
      shuffler.shuffle(Seeds.SHUFFLE.stream(seed, index), table);
      extract(table, out);
    };
  }

  /** The features of a flat table, in which the first column varies fastest. */
  void extract(int[] table, double[] out) {
    int codes = 1 << margins.size();
    Arrays.fill(out, 0);
    for (int cell = 0; cell < table.length; cell++) {
      double copies = table[cell];
      if (copies > 0) {
        double evidence = 0;
        for (int code = 0; code < codes; code++) {
          int rows = orthants[cell][code].rows(table);
          out[code] += copies * weights[rows];
          out[codes + code] += copies * weights[foldedOrthants[cell][code].rows(table)];
          evidence += evidence(orthants[cell][code], rows);
        }
        out[2 * codes] += copies * evidence;
        out[2 * codes + 1] += copies * evidence(boxes[cell], boxes[cell].rows(table));
      }
    }
  }

  /** N ln(N/E), for the N other rows in a row's region. */
  private double evidence(Region region, int rows) {
    return logs.entropy[rows] - (rows - 1) * region.logExpected;
  }

  private long at(int column, int level) {
    return margins.get(column).fromMiddle(level);
  }

  private static boolean inside(int negated, int column, long ownLessOther) {
    return (negated >> column & 1) == 0 ? ownLessOther >= 0 : ownLessOther <= 0;
  }

  private Region region(int cell, Reach reach) {
    int[] cells = {0};
    double logExpected = logs.others;
    for (int j = 0, stride = 1; j < margins.size(); stride *= margins.get(j++).levels()) {
      Margin margin = margins.get(j);
      int[] wider = new int[cells.length * margin.levels()];
      int size = 0;
      int rows = 0;
      for (int level = 0; level < margin.levels(); level++) {
        if (reach.holds(j, cell / stride % margin.levels(), level)) {
          rows += margin.below(level + 1) - margin.below(level);
          for (int earlier : cells) {
            wider[size++] = earlier + level * stride;
          }
        }
      }
      cells = Arrays.copyOf(wider, size);
      logExpected += logs.share[rows];
    }
    return new Region(cells, logExpected);
  }
}
