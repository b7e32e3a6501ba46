package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jspecify.annotations.Nullable;

/** Turns a batch into levels, drops the rows that are in no pair, and finds the others' strata. */
public final class Coding implements Serializable {
  static final int MOST_STRATA = 200;

  private static final long serialVersionUID = 1;

  /** The columns of the sampling design. There is at most one each of weights and counts. */
  public record DesignColumns(List<String> cluster, List<String> weights, List<String> counts) {}

  /**
   * The rows of a batch that are in use.
   *
   * @param strata the combination of levels that each level of {@code stratum} stands for
   * @param design their weights as they are, and their counts
   * @param cluster a hash of each one's cluster, or none
   * @param unplaced how many rows were dropped for a gap in the design
   * @param weightless how many were dropped for a weight or count of 0
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Coded(
      List<Variable> columns,
      Variable stratum,
      List<List<Integer>> strata,
      SamplingDesign design,
      double[] cluster,
      int unplaced,
      int weightless) {}

  /** The analysed columns, then those of the strata, then any others of the design. */
  final String[] names;

  final Coder[] coders;
  final boolean[] ordered;
  final int[] group;
  final int weights;
  private final int counts;
  private final int[] cluster;
  private final Missing missing;

  /** {@code group} gives each analysed column's group: without groups, its own number. */
  public Coding(
      Excerpt excerpt,
      List<JudgedColumn> columns,
      List<JudgedColumn> strata,
      DesignColumns design,
      int[] group,
      Missing missing) {
    List<JudgedColumn> all = Stream.concat(columns.stream(), strata.stream()).toList();
    List<String> read =
        Stream.of(
                all.stream().map(JudgedColumn::name).toList(),
                design.cluster,
                design.weights,
                design.counts)
            .flatMap(List::stream)
            .distinct()
            .toList();
    names = read.toArray(String[]::new);
    coders = all.stream().map(excerpt::coder).toArray(Coder[]::new);
    ordered = new boolean[columns.size()];
    IntStream.range(0, ordered.length).forEach(j -> ordered[j] = columns.get(j).ordered());
    cluster = design.cluster.stream().mapToInt(read::indexOf).toArray();
    weights = design.weights.stream().mapToInt(read::indexOf).findAny().orElse(-1);
    counts = design.counts.stream().mapToInt(read::indexOf).findAny().orElse(-1);
    this.group = group;
    this.missing = missing;
    for (JudgedColumn column : strata) {
      checkStrata(column.levelCount());
    }
  }

  static void checkStrata(int count) {
    if (count > MOST_STRATA) {
      throw new InputException(
          "There are more than "
              + MOST_STRATA
              + " strata, the most for a table that is read in passes. Use coarser ones.");
    }
  }

  /** The number of analysed columns. */
  int columns() {
    return group.length;
  }

  boolean exchangeable() {
    return weights < 0 && cluster.length == 0;
  }

  Coded code(TableSource.Batch batch) {
    List<Variable> all = new ArrayList<>();
    for (int j = 0; j < coders.length; j++) {
      all.add(
          new Variable(
              coders[j].code(batch.values()[j], batch.labels().get(j), batch.rows()),
              coders[j].levels,
              j < columns() && ordered[j]));
      if (all.get(j).hasGaps() && missing == Missing.ERROR) {
        throw gap(j);
      }
    }
    double[] keys =
        cluster.length == 0
            ? new double[0]
            : HashedClusters.keys(batch, Arrays.stream(cluster).boxed().toList(), List.of());
    SamplingDesign design =
        new SamplingDesign(
            numbers(batch, weights, false), numbers(batch, counts, true), null, null, 0);
    double[] mass = design.mass();
    if (missing == Missing.ERROR && Arrays.stream(keys).anyMatch(Double::isNaN)) {
      throw gap(cluster[0]);
    }
    int[] rows =
        Frame.usable(
            all.subList(0, columns()),
            group,
            all.subList(missing == Missing.PAIRWISE ? columns() : 0, all.size()));
    int unplaced = 0;
    int weightless = 0;
    if (mass != null || keys.length > 0) {
      unplaced =
          (int)
              IntStream.range(0, batch.rows())
                  .filter(
                      row ->
                          Double.isNaN(
                              (mass == null ? 0 : mass[row]) + (keys.length == 0 ? 0 : keys[row])))
                  .count();
      weightless = (int) Arrays.stream(rows).filter(row -> mass != null && mass[row] == 0).count();
      rows =
          Arrays.stream(rows)
              .filter(
                  row ->
                      (mass == null || mass[row] > 0)
                          && (keys.length == 0 || !Double.isNaN(keys[row])))
              .toArray();
    }
    int[] used = rows;
    List<Variable> kept =
        rows.length == batch.rows()
            ? all
            : all.stream().map(column -> column.select(used)).toList();
    List<Variable> conditions = kept.subList(columns(), kept.size());
    Variable stratum =
        conditions.stream().reduce(Variable.constant(rows.length), Variable::crossed);
    checkStrata(stratum.levels());
    int[] example = new int[rows.length == 0 ? 0 : stratum.levels()];
    IntStream.range(0, conditions.isEmpty() ? 0 : rows.length)
        .forEach(row -> example[stratum.level()[row]] = row);
    List<List<Integer>> strata =
        Arrays.stream(example)
            .mapToObj(row -> conditions.stream().map(column -> column.level()[row]).toList())
            .toList();
    return new Coded(
        kept.subList(0, columns()),
        stratum,
        strata,
        design.onRows(rows),
        keys.length == 0 ? keys : Dots.select(keys, rows),
        unplaced,
        weightless);
  }

  private double @Nullable [] numbers(TableSource.Batch batch, int column, boolean whole) {
    if (column < 0) {
      return null;
    }
    double[] values = Arrays.copyOf(batch.values()[column], batch.rows());
    if (missing == Missing.ERROR && Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw gap(column);
    }
    SamplingDesign.check(names[column], values, whole, batch.first());
    return values;
  }

  private InputException gap(int column) {
    return new InputException(
        ("Column " + Wording.quote(names[column]) + " has a missing value.")
            + " Set missing to pairwise or drop to go on without it.");
  }
}
