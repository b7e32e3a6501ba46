package org.jointdep.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jointdep.InputException;
import org.jointdep.internal.scores.streaming.TableSource.Batch;
import org.jointdep.internal.scores.streaming.TableSource.Pass;

/**
 * Runs a pass over one partition, a batch at a time.
 *
 * @param storage how Spark holds each column
 */
record PartitionReader<T extends Serializable>(Broadcast<byte[]> plan, List<Storage> storage)
    implements Function2<Integer, Iterator<InternalRow>, Iterator<byte[]>> {
  /** Times are read as Spark holds them, since its casts go through the session's time zone. */
  enum Storage {
    STRING,
    DOUBLE,
    DAYS,
    MICROSECONDS
  }

  private static final double SECONDS_IN_A_DAY = 86_400;

  /** A row's position has its partition above so many bits, and its place there below. */
  private static final int PLACE_BITS = 40;

  @Override
  public Iterator<byte[]> call(Integer partition, Iterator<InternalRow> rows) {
    Pass<T> pass = Parcel.unpack(plan.value());
    T result = pass.start();
    int width = storage.size();
    double[][] values = new double[width][rows.hasNext() ? Batch.bestRows(width) : 0];
    try {
      for (long position = (long) partition << PLACE_BITS; rows.hasNext(); ) {
        // Spark only marks a cancelled task, and not every source of rows looks for the mark.
        TaskContext.get().killTaskIfInterrupted();
        Batch batch = read(rows, position, values);
        pass.add(result, batch);
        position += batch.rows();
      }
    } catch (InputException refused) {
      return List.of(Parcel.refusal(refused)).iterator();
    }
    return List.of(Parcel.pack(result)).iterator();
  }

  private Batch read(Iterator<InternalRow> rows, long first, double[][] values) {
    List<Map<UTF8String, Integer>> codes = new ArrayList<>();
    Arrays.stream(values).forEach(column -> codes.add(new HashMap<>()));
    int count = 0;
    for (; count < values[0].length && rows.hasNext(); count++) {
      InternalRow row = rows.next();
      for (int j = 0; j < values.length; j++) {
        values[j][count] = row.isNullAt(j) ? Double.NaN : value(row, j, codes.get(j));
      }
    }
    return new Batch(first, count, values, codes.stream().map(PartitionReader::labels).toList());
  }

  /** Times become seconds since 1970, which is how the plots read them. */
  private double value(InternalRow row, int j, Map<UTF8String, Integer> codes) {
    return switch (storage.get(j)) {
      case STRING -> code(row.getUTF8String(j), codes);
      case DOUBLE -> row.getDouble(j);
      case DAYS -> row.getInt(j) * SECONDS_IN_A_DAY;
      case MICROSECONDS -> row.getLong(j) / 1e6;
    };
  }

  private static int code(UTF8String label, Map<UTF8String, Integer> codes) {
    Integer code = codes.get(label);
    if (code == null) {
      code = codes.size();
      // Spark writes the next row over this one.
      codes.put(label.copy(), code);
    }
    return code;
  }

  private static List<String> labels(Map<UTF8String, Integer> codes) {
    String[] labels = new String[codes.size()];
    codes.forEach((label, code) -> labels[code] = label.toString());
    return List.of(labels);
  }
}
