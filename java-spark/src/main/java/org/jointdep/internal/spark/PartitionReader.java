package org.jointdep.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jointdep.InputException;
import org.jointdep.internal.passes.TableSource.Batch;
import org.jointdep.internal.passes.TableSource.Pass;

/**
 * Runs a pass over one partition, a batch at a time.
 *
 * @param text for each column, whether it has strings rather than doubles
 */
@SuppressWarnings("ArrayRecordComponent")
record PartitionReader<T extends Serializable>(Broadcast<byte[]> plan, boolean[] text)
    implements Function2<Integer, Iterator<InternalRow>, Iterator<byte[]>> {
  /** A row's position has its partition above so many bits, and its place there below. */
  private static final int PLACE_BITS = 40;

  @Override
  public Iterator<byte[]> call(Integer partition, Iterator<InternalRow> rows) {
    Pass<T> pass = Parcel.unpack(plan.value());
    T result = pass.start();
    double[][] values = new double[text.length][rows.hasNext() ? Batch.bestRows(text.length) : 0];
    try {
      for (long position = (long) partition << PLACE_BITS; rows.hasNext(); ) {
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
      for (int j = 0; j < text.length; j++) {
        if (row.isNullAt(j)) {
          values[j][count] = Double.NaN;
        } else {
          values[j][count] = text[j] ? code(row.getUTF8String(j), codes.get(j)) : row.getDouble(j);
        }
      }
    }
    return new Batch(first, count, values, codes.stream().map(PartitionReader::labels).toList());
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
