package org.jointdep.internal.passes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Categories;

/** The second pass: the rows in use at each level of each column, in each stratum. */
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long MOST_BYTES = 1 << 27;

  private static final class Stratum implements Serializable {
    private static final long serialVersionUID = 1;

    long rows;

    /**
     * By column j, column i and level of j: where i is j all its rows, and otherwise those that
     * have a gap in i. Counts that are all 0 may be an empty array.
     */
    final long[][][] counts;

    Stratum(int columns) {
      counts = new long[columns][columns][];
      long[] none = {};
      Arrays.stream(counts).forEach(column -> Arrays.fill(column, none));
    }
  }

  private final HashMap<List<Integer>, Stratum> strata = new HashMap<>();
  private final int[] levels;
  private long bytes;

  private Counts(Coding coding) {
    levels = IntStream.range(0, coding.columns()).map(j -> coding.coders[j].levels).toArray();
  }

  /** With {@code pairs}, it also counts each pair's own complete rows, as the map needs. */
  public static Counts of(TableSource source, Coding coding, boolean pairs, Job job) {
    return source.run(List.of(coding.names), new Reading(coding, pairs), job);
  }

  private record Reading(Coding coding, boolean pairs) implements TableSource.Pass<Counts> {
    @Override
    public Counts start() {
      return new Counts(coding);
    }

    @Override
    public void add(Counts counts, TableSource.Batch batch) {
      coding.split(batch).forEach((key, levels) -> add(counts, counts.stratum(key), levels));
    }

    private void add(Counts counts, Stratum stratum, int[][] levels) {
      stratum.rows += levels[0].length;
      for (int i = 0; i < levels.length; i++) {
        int[] own = levels[i];
        count(own, counts.cells(stratum, i, i));
        if (pairs && Coding.hasGaps(own)) {
          int[] gaps = IntStream.range(0, own.length).filter(row -> own[row] < 0).toArray();
          for (int j = 0; j < levels.length; j++) {
            if (coding.group[j] != coding.group[i]) {
              count(Coding.lookUp(levels[j], gaps), counts.cells(stratum, j, i));
            }
          }
        }
      }
    }

    private static void count(int[] levels, long[] counts) {
      for (int level : levels) {
        if (level >= 0) {
          counts[level]++;
        }
      }
    }

    @Override
    public Counts merge(Counts one, Counts other) {
      other.strata.forEach((key, stratum) -> one.merge(one.stratum(key), stratum));
      return one;
    }
  }

  private void merge(Stratum into, Stratum from) {
    into.rows += from.rows;
    for (int j = 0; j < levels.length; j++) {
      for (int i = 0; i < levels.length; i++) {
        long[] more = from.counts[j][i];
        if (more.length > 0) {
          long[] sum = cells(into, j, i);
          Arrays.setAll(sum, level -> sum[level] + more[level]);
        }
      }
    }
  }

  private Stratum stratum(List<Integer> key) {
    Stratum stratum = strata.computeIfAbsent(key, unused -> new Stratum(levels.length));
    Coding.checkStrata(strata.size());
    return stratum;
  }

  private long[] cells(Stratum stratum, int j, int i) {
    if (stratum.counts[j][i].length == 0) {
      bytes += (long) Long.BYTES * levels[j];
      requireRoom((double) bytes);
      stratum.counts[j][i] = new long[levels[j]];
    }
    return stratum.counts[j][i];
  }

  /** Refuses partial results that are too large to send about. */
  static void requireRoom(double bytes) {
    if (bytes > MOST_BYTES) {
      throw new InputException(
          ("The counts or sums of these columns would take more than " + (MOST_BYTES >> 20))
              + " MB, the most for a table that is read in passes. Use fewer columns, categories or"
              + " strata, or set missing to drop.");
    }
  }

  /** The number of rows in use. */
  public long rows() {
    return strata.values().stream().mapToLong(stratum -> stratum.rows).sum();
  }

  /** The combinations of levels that have rows, in a fixed order. With no strata there is one. */
  public List<List<Integer>> strata() {
    return strata.keySet().stream().sorted(Comparator.comparing(List::toString)).toList();
  }

  /** Whether a column takes two values inside some stratum, and two that are not both pooled. */
  public boolean varies(int column, boolean ordered) {
    long[][] own = shared(column, column);
    return Arrays.stream(own).anyMatch(one -> Arrays.stream(one).filter(n -> n > 0).count() > 1)
        && (ordered || Categories.of(Cut.total(own)).size() > 1);
  }

  /** By stratum and level of a column, the rows on which another is present too. */
  long[][] shared(int column, int other) {
    return strata().stream()
        .map(key -> stratum(key).counts[column])
        .map(
            counts -> {
              long[] lost = counts[other];
              long[] left = counts[column].clone();
              for (int level = 0; column != other && level < lost.length; level++) {
                left[level] -= lost[level];
              }
              return left;
            })
        .toArray(long[][]::new);
  }

  /** Whether one column may have a gap where another has none. */
  boolean loses(int column, int other) {
    return strata.values().stream().anyMatch(stratum -> stratum.counts[column][other].length > 0);
  }
}
