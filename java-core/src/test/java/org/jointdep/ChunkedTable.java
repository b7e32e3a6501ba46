package org.jointdep;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.streaming.TableSource;

/** Columns in memory, read as a cluster would: in parts, whose results are sent and merged. */
final class ChunkedTable implements TableSource {
  private final int rows;
  private final Map<String, double[]> values = new LinkedHashMap<>();
  private final Map<String, List<String>> labels = new LinkedHashMap<>();
  int parts = 3;
  int passes;
  Runnable afterPass = () -> {};

  ChunkedTable(int rows) {
    this.rows = rows;
  }

  double[] numbers(String name, IntToDoubleFunction cell) {
    values.put(name, IntStream.range(0, rows).mapToDouble(cell).toArray());
    return values.get(name);
  }

  void words(String name, IntFunction<String> cell) {
    Map<String, Integer> codes = new LinkedHashMap<>();
    numbers(
        name,
        row -> {
          String word = cell.apply(row);
          return word == null ? Double.NaN : codes.computeIfAbsent(word, key -> codes.size());
        });
    labels.put(name, List.copyOf(codes.keySet()));
  }

  Data whole() {
    Data.Builder data = Data.builder();
    values.forEach(
        (name, cells) -> {
          if (labels.containsKey(name)) {
            int[] codes = Arrays.stream(cells).mapToInt(v -> v >= 0 ? (int) v : -1).toArray();
            data.add(name, ColumnKind.TEXT, codes, labels.get(name));
          } else {
            data.add(name, cells);
          }
        });
    return data.build();
  }

  @Override
  public List<String> columns() {
    return new ArrayList<>(values.keySet());
  }

  @Override
  public ColumnKind kind(String column) {
    return labels.containsKey(column) ? ColumnKind.TEXT : ColumnKind.NUMBERS;
  }

  @Override
  public <T extends Serializable> T run(List<String> columns, Pass<T> pass, Job job) {
    Pass<T> sent = sent(pass);
    T merged = sent.start();
    for (int part = parts - 1; part >= 0; part--) {
      int from = (int) ((long) rows * part / parts);
      int to = (int) (rows * (part + 1L) / parts);
      T result = sent.start();
      sent.add(
          result,
          new Batch(
              from,
              to - from,
              columns.stream()
                  .map(name -> Arrays.copyOfRange(values.get(name), from, to))
                  .toArray(double[][]::new),
              columns.stream().map(name -> labels.getOrDefault(name, List.of())).toList()));
      merged = sent.merge(merged, sent(result));
    }
    passes++;
    afterPass.run();
    return merged;
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T extends Serializable> T sent(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException fault) {
      throw new AssertionError(fault);
    }
  }
}
