package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jspecify.annotations.Nullable;

/** The second pass: the mass of the rows in use at each level of each column, in each stratum. */
public final class Counts implements Serializable {
  static final long MOST_BYTES = 1 << 27;

  private static final long serialVersionUID = 1;

  /** Up to this many clusters are listed, and so counted. */
  private static final int MOST_LISTED = 1 << 16;

  /**
   * By stratum, column j, column i and level of j: where i is j all its rows, and otherwise those
   * that have a gap in i. Counts that are all 0 may be an empty array.
   */
  private final HashMap<List<Integer>, double[][][]> strata = new HashMap<>();

  private final HashSet<Double> clusters = new HashSet<>();
  private final int[] levels;

  /**
   * The rows as they are stored and as often as they occur, their Σω and Σω², and those dropped for
   * the design.
   */
  private final double[] tally = new double[6];

  private long bytes;

  private Counts(Coding coding) {
    levels = IntStream.range(0, coding.columns()).map(j -> coding.coders[j].levels).toArray();
  }

  /** Counts each column's rows, and each pair's own complete rows. */
  public static Counts of(TableSource source, Coding coding, Job job) {
    return source.run(List.of(coding.names), new Reading(coding), job);
  }

  private record Reading(Coding coding) implements TableSource.Pass<Counts> {
    @Override
    public Counts start() {
      return new Counts(coding);
    }

    @Override
    public void add(Counts counts, TableSource.Batch batch) {
      Coding.Coded coded = coding.code(batch);
      int[] stratum = coded.stratum().level();
      double[] mass = coded.design().mass();
      double[] weight = coded.design().weight();
      double[] count = coded.design().count();
      double rows = count == null ? stratum.length : Dots.sum(count);
      Dots.add(
          counts.tally,
          1,
          new double[] {
            stratum.length,
            rows,
            mass == null ? rows : Dots.sum(mass),
            weight == null ? rows : Dots.dot(weight, weight, count),
            coded.unplaced(),
            coded.weightless()
          });
      Arrays.stream(coded.cluster()).forEach(counts::list);
      int[] all = IntStream.range(0, stratum.length).toArray();
      for (int i = 0; i < coding.columns(); i++) {
        int[] own = coded.columns().get(i).level();
        int[] gaps =
            coded.columns().get(i).hasGaps()
                ? Arrays.stream(all).filter(row -> own[row] < 0).toArray()
                : new int[0];
        for (int j = 0; j < coding.columns(); j++) {
          if (i == j || (gaps.length > 0 && coding.group[j] != coding.group[i])) {
            count(counts, coded, mass, j, i, i == j ? all : gaps);
          }
        }
      }
    }

    private static void count(
        Counts counts, Coding.Coded coded, double @Nullable [] mass, int j, int i, int[] rows) {
      double[][] cells =
          coded.strata().stream().map(key -> counts.cells(key, j, i)).toArray(double[][]::new);
      int[] stratum = coded.stratum().level();
      int[] level = coded.columns().get(j).level();
      for (int row : rows) {
        if (level[row] >= 0) {
          cells[stratum[row]][level[row]] += mass == null ? 1 : mass[row];
        }
      }
    }

    @Override
    public Counts merge(Counts one, Counts other) {
      Dots.add(one.tally, 1, other.tally);
      other.clusters.forEach(one::list);
      other.strata.forEach(
          (key, counts) -> {
            for (int at = 0; at < counts.length * counts.length; at++) {
              double[] more = counts[at / counts.length][at % counts.length];
              if (more.length > 0) {
                Dots.add(one.cells(key, at / counts.length, at % counts.length), 1, more);
              }
            }
          });
      return one;
    }
  }

  private void list(double cluster) {
    if (clusters.size() <= MOST_LISTED) {
      clusters.add(cluster);
    }
  }

  private double[] cells(List<Integer> key, int j, int i) {
    double[][][] counts =
        strata.computeIfAbsent(key, unused -> new double[levels.length][levels.length][0]);
    Coding.checkStrata(strata.size());
    if (counts[j][i].length == 0) {
      bytes += (long) Double.BYTES * levels[j];
      requireRoom((double) bytes);
      counts[j][i] = new double[levels[j]];
    }
    return counts[j][i];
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

  /** The number of the table's rows that are in use. */
  public long stored() {
    return (long) tally[0];
  }

  /** The same, each counted as often as it occurs. */
  public long rows() {
    return (long) tally[1];
  }

  /** The number of rows that lack a part of the sampling design. */
  public long unplaced() {
    return (long) tally[4];
  }

  /** The number of rows whose weight or count is 0. */
  public long weightless() {
    return (long) tally[5];
  }

  /** What makes the weights add up to the effective number of rows. */
  double weightScale() {
    return tally[2] / tally[3];
  }

  public double effectiveRows() {
    return tally[2] * weightScale();
  }

  /** The number of clusters, as far as they are {@link #listed}. */
  public int clusters() {
    return clusters.size();
  }

  public boolean listed() {
    return clusters.size() <= MOST_LISTED;
  }

  double[] clusterKeys() {
    return clusters.stream().filter(key -> listed()).mapToDouble(key -> key).sorted().toArray();
  }

  /** The combinations of levels that have rows, in a fixed order. With no strata there is one. */
  public List<List<Integer>> strata() {
    return strata.keySet().stream().sorted(Comparator.comparing(List::toString)).toList();
  }

  /** Whether a column takes two values inside some stratum. */
  public boolean varies(int column) {
    return Arrays.stream(shared(column, column))
        .anyMatch(one -> Arrays.stream(one).filter(n -> n > 0).count() > 1);
  }

  /** A column's rows at each level. */
  public double[] levels(int column) {
    return total(shared(column, column));
  }

  /** The counts of all strata together. */
  static double[] total(double[][] counts) {
    double[] total = new double[counts[0].length];
    Arrays.stream(counts).forEach(stratum -> Dots.add(total, 1, stratum));
    return total;
  }

  /** By stratum and level of a column, the rows on which another is present too. */
  double[][] shared(int column, int other) {
    return strata().stream()
        .map(
            key -> {
              double[] all = cells(key, column, column);
              double[] lost =
                  column == other
                      ? new double[0]
                      : Objects.requireNonNull(strata.get(key))[column][other];
              // What is left of a weighted count may be only rounding.
              return IntStream.range(0, all.length)
                  .mapToDouble(
                      level ->
                          lost.length == 0
                              ? all[level]
                              : lost[level] < all[level] * (1 - 1e-12)
                                  ? all[level] - lost[level]
                                  : 0)
                  .map(count -> count * weightScale())
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  /** Whether one column may have a gap where another has none. */
  boolean loses(int column, int other) {
    return strata.values().stream().anyMatch(counts -> counts[column][other].length > 0);
  }
}
