package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * A table whose cluster columns hold hashes of their values. There may be millions of subjects, and
 * no pass needs their names.
 *
 * @param hashed the columns that are replaced
 * @param na the spellings of a missing value, besides a blank
 */
public record HashedClusters(TableSource source, List<String> hashed, List<String> na)
    implements TableSource {
  @Override
  public List<String> columns() {
    return source.columns();
  }

  @Override
  public boolean chosen() {
    return source.chosen();
  }

  @Override
  public ColumnKind kind(String column) {
    return hashed.contains(column) ? ColumnKind.NUMBERS : source.kind(column);
  }

  @Override
  public <T extends Serializable> T run(List<String> columns, Pass<T> pass, Job job) {
    return source.run(
        columns,
        new Hashing<>(pass, hashed.stream().map(columns::indexOf).filter(j -> j >= 0).toList(), na),
        job);
  }

  /** Each row's hash of its values in some columns, which is NaN if one is missing. */
  static double[] keys(Batch batch, List<Integer> columns, List<String> na) {
    double[] keys = new double[batch.rows()];
    for (int j : columns) {
      double[] byLabel =
          batch.labels().get(j).stream()
              .mapToDouble(
                  label ->
                      label.isBlank() || na.contains(label)
                          ? Double.NaN
                          : label.chars().asDoubleStream().reduce(0, HashedClusters::hash))
              .toArray();
      double[] values = batch.values()[j];
      Arrays.setAll(
          keys,
          row ->
              hash(
                  keys[row],
                  byLabel.length == 0 || Double.isNaN(values[row])
                      ? values[row]
                      : byLabel[(int) values[row]]));
    }
    return keys;
  }

  private static double hash(double earlier, double value) {
    return Double.isNaN(earlier + value)
        ? Double.NaN
        : (double)
            (Seeds.mix(Seeds.mix((long) earlier) + Double.doubleToLongBits(value + 0.0)) >>> 11);
  }

  private record Hashing<T extends Serializable>(
      Pass<T> pass, List<Integer> columns, List<String> na) implements Pass<T> {
    @Override
    public T start() {
      return pass.start();
    }

    @Override
    public void add(T result, Batch batch) {
      double[][] values = batch.values().clone();
      List<List<String>> labels = new ArrayList<>(batch.labels());
      for (int j : columns) {
        values[j] = keys(batch, List.of(j), na);
        labels.set(j, List.of());
      }
      pass.add(result, new Batch(batch.first(), batch.rows(), values, labels));
    }

    @Override
    public T merge(T one, T other) {
      return pass.merge(one, other);
    }
  }
}
