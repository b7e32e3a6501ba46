package org.jointdep.internal.scores.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.data.Hashes;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * Finds an order of a table's rows that is free of the one they came in and of its unordered
 * levels' names, so that neither can change a shuffle or a rounding.
 *
 * <p>An unordered level gets its number from a hash of its rows, which hash their levels in turn
 * (colour refinement). Levels that still look alike are almost surely symmetric, so any one may be
 * singled out before refining again. Rows are then sorted by their hashes.
 */
public final class CanonicalOrder {
  /** Only a perfectly balanced design has more levels than this left to single out. */
  private static final int MOST_SINGLED_OUT = 64;

  private final List<Variable> columns;
  private final int[] unordered;
  private final long[][] colours;
  private final long[] orderedHash;
  private final Job job;

  /** The last column is the strata: unordered, with no gaps. */
  public CanonicalOrder(List<Variable> columns, Job job) {
    this.columns = columns;
    this.job = job;
    this.unordered =
        IntStream.range(0, columns.size())
            .filter(j -> !columns.get(j).ordered() && columns.get(j).levels() > 1)
            .toArray();
    this.colours = new long[columns.size()][];
    this.orderedHash = new long[columns.get(0).rows()];
    for (int j = 0; j < colours.length; j++) {
      Variable column = columns.get(j);
      colours[j] = new long[column.ordered() ? 0 : column.levels()];
      if (column.ordered() || column.levels() <= 1) {
        absorb(orderedHash, column.level());
      }
    }
    colour();
    for (int j : unordered) {
      absorb(orderedHash, renamed(j).level());
    }
  }

  /** The rows, by stratum and then by hash. */
  public int[] rows() {
    return renamed(columns.size() - 1).sort(Hashes.order(orderedHash));
  }

  /** A column with its categories, if it has any, numbered in a canonical order. */
  public Variable renamed(int column) {
    Variable own = columns.get(column);
    return own.ordered() || own.levels() <= 1 ? own : own.renumbered(ranks(colours[column]));
  }

  private void colour() {
    refine();
    // Once the others are settled, the last column's alike levels have the very same rows.
    int singled = 0;
    for (int k = 0; k < unordered.length - 1; k++) {
      long[] colour = colours[unordered[k]];
      for (int level = alike(colour); level >= 0; level = alike(colour)) {
        colour[level] = Seeds.mix(colour[level] + ++singled);
        if (singled <= MOST_SINGLED_OUT) {
          refine();
        }
      }
    }
  }

  /** Recolours the levels until no more of them can be told apart. */
  private void refine() {
    int levels = Arrays.stream(unordered).map(j -> colours[j].length).sum();
    for (int known = -1, distinct = 0; distinct > known && distinct < levels; ) {
      job.checkpoint();
      long[] hash = orderedHash.clone();
      for (int j : unordered) {
        int[] level = columns.get(j).level();
        for (int row = 0; row < hash.length; row++) {
          hash[row] = Seeds.mix(hash[row] + (level[row] < 0 ? -1 : colours[j][level[row]]));
        }
      }
      known = distinct;
      distinct = 0;
      for (int j : unordered) {
        int[] level = columns.get(j).level();
        for (int row = 0; row < hash.length; row++) {
          if (level[row] >= 0) {
            colours[j][level[row]] += hash[row];
          }
        }
        long[] sorted = colours[j].clone();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
          distinct += k == 0 || sorted[k] != sorted[k - 1] ? 1 : 0;
        }
      }
    }
  }

  /** A level with the least colour that two share, or −1. */
  private static int alike(long[] colour) {
    int[] sorted = Hashes.order(colour);
    for (int k = 1; k < sorted.length; k++) {
      if (colour[sorted[k]] == colour[sorted[k - 1]]) {
        return sorted[k];
      }
    }
    return -1;
  }

  private static int[] ranks(long[] colour) {
    int[] sorted = Hashes.order(colour);
    int[] rank = new int[sorted.length];
    for (int k = 0; k < sorted.length; k++) {
      rank[sorted[k]] = k;
    }
    return rank;
  }

  private static void absorb(long[] hash, int[] level) {
    for (int row = 0; row < hash.length; row++) {
      hash[row] = Seeds.mix(hash[row] + level[row]);
    }
  }
}
