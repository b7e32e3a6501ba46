package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jointdep.ColumnKind;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jspecify.annotations.Nullable;

/**
 * The first pass: each column's {@link Tally}, a simple random sample of the rows, and the opening
 * rows, which show whether neighbours are alike.
 */
public final class Survey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLED_ROWS = 20_000;
  private static final int SAMPLED_CELLS = 500_000;

  /** The sample has this many times as many rows as the opening. */
  private static final int OPENING_SHARE = 10;

  /** A row of the sample. A column with labels has its cell among the words. */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(long key, long position, double[] values, @Nullable String[] words)
      implements Serializable {}

  final Tally[] tallies;
  private final ArrayList<Row> sample = new ArrayList<>();
  private final ArrayList<Row> opening = new ArrayList<>();
  private long limit = Long.MAX_VALUE;
  private long rows;

  private Survey(Tally[] tallies) {
    this.tallies = tallies;
  }

  /**
   * Surveys some columns. Each value of those among {@code categories} is kept as a label. Where
   * clusters are many and small, a second pass samples whole ones, so that they keep their insides.
   */
  public static Survey of(
      TableSource source,
      List<String> columns,
      Collection<String> categories,
      List<String> cluster,
      long seed,
      Job job) {
    List<ColumnKind> kinds = columns.stream().map(source::kind).toList();
    List<Integer> keys = cluster.stream().map(columns::indexOf).toList();
    long stream = Seeds.TABLE_SAMPLE.derive(seed, 0);
    Survey first =
        source.run(
            columns, new Reading(columns, kinds, List.copyOf(categories), keys, 1, stream), job);
    double size = first.sample.size();
    if (keys.isEmpty() || size == (double) first.rows) {
      return first;
    }
    // The chance that two rows share a cluster is about one over the number of clusters.
    double shared =
        first.sample.stream()
                .collect(
                    Collectors.groupingBy(
                        row ->
                            keys.stream()
                                .map(
                                    j ->
                                        row.words[j]
                                            + "="
                                            + (row.words[j] == null ? row.values[j] : 0))
                                .toList(),
                        Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(rows -> rows * (rows - 1.0))
                .sum()
            / (size * (size - 1));
    double share = Math.max(size / first.rows, SamplingDesign.SAMPLED_CLUSTERS * shared);
    return share >= 1
        ? first
        : source.run(
            columns,
            new Reading(columns, kinds, List.copyOf(categories), keys, share, stream),
            job);
  }

  /** The sample is drawn from this {@code share} of the clusters that these columns mark. */
  private record Reading(
      List<String> columns,
      List<ColumnKind> kinds,
      List<String> categories,
      List<Integer> cluster,
      double share,
      long seed)
      implements TableSource.Pass<Survey> {
    @Override
    public Survey start() {
      Tally[] tallies = new Tally[columns.size()];
      Arrays.setAll(
          tallies,
          j -> new Tally(columns.get(j), kinds.get(j), categories.contains(columns.get(j))));
      return new Survey(tallies);
    }

    @Override
    public void add(Survey survey, TableSource.Batch batch) {
      long[] keys = new long[batch.rows()];
      Arrays.setAll(keys, row -> Seeds.mix(Seeds.mix(batch.first() + row) ^ seed));
      for (int j = 0; j < columns.size(); j++) {
        survey.tallies[j].add(batch.values()[j], batch.labels().get(j), keys);
      }
      double[] clusters = share < 1 ? HashedClusters.keys(batch, cluster, List.of()) : null;
      for (int row = 0; row < keys.length; row++) {
        if (keys[row] <= survey.limit
            && (clusters == null || Seeds.uniform((long) clusters[row] ^ seed) < share)) {
          survey.sample.add(survey.row(batch, row, keys[row]));
          if (survey.sample.size() == 2 * survey.most()) {
            survey.prune();
          }
        }
      }
      int wanted = survey.most() / OPENING_SHARE;
      if (survey.opening.size() < wanted
          || batch.first() < survey.opening.get(wanted - 1).position) {
        for (int row = 0; row < Math.min(wanted, keys.length); row++) {
          survey.opening.add(survey.row(batch, row, 0));
        }
      }
      survey.prune();
      survey.rows += batch.rows();
    }

    @Override
    public Survey merge(Survey one, Survey other) {
      for (int j = 0; j < columns.size(); j++) {
        one.tallies[j].merge(other.tallies[j]);
      }
      one.sample.addAll(other.sample);
      one.opening.addAll(other.opening);
      one.prune();
      one.rows += other.rows;
      return one;
    }
  }

  /** The number of rows, with or without gaps. */
  public long rows() {
    return rows;
  }

  /** The sampled rows, in the table's order. */
  List<Row> sample() {
    return sample.stream().sorted(Comparator.comparingLong(Row::position)).toList();
  }

  /** The table's first rows, in order. */
  List<Row> opening() {
    return opening;
  }

  private int most() {
    return Math.min(SAMPLED_ROWS, SAMPLED_CELLS / tallies.length);
  }

  private Row row(TableSource.Batch batch, int row, long key) {
    double[] values = new double[tallies.length];
    @Nullable String[] words = new String[tallies.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = batch.values()[j][row];
      if (tallies[j].kind.labelled() && !Double.isNaN(values[j])) {
        words[j] = batch.labels().get(j).get((int) values[j]);
      }
    }
    return new Row(key, batch.first() + row, values, words);
  }

  private void prune() {
    opening.sort(Comparator.comparingLong(Row::position));
    opening.subList(Math.min(opening.size(), most() / OPENING_SHARE), opening.size()).clear();
    if (sample.size() > most()) {
      sample.sort(Comparator.comparingLong(Row::key));
      sample.subList(most(), sample.size()).clear();
      limit = sample.get(most() - 1).key;
    }
  }
}
