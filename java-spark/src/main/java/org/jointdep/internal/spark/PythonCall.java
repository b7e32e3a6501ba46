package org.jointdep.internal.spark;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jointdep.internal.facade.Call;

/**
 * The facade's {@link Call} for PySpark. Py4J sends an array an item at a time, so numbers travel
 * as big-endian bytes, and strings as one text: each in hexadecimal UTF-8, with a comma after it.
 */
public final class PythonCall {
  private final Call call;

  public PythonCall(String function, Dataset<Row> table) {
    call = new Call(function, new SparkSource(table));
  }

  public Call call() {
    return call;
  }

  /** Py4J cannot reach {@link Call#await} under a name that Python reserves. */
  public int waitFor(int milliseconds) {
    return call.await(milliseconds);
  }

  public void setNumbers(String name, byte[] bytes) {
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    call.setNumbers(name, values);
  }

  public void setStrings(String name, String joined) {
    String[] parts = joined.split(",", -1);
    call.setStrings(
        name,
        Arrays.stream(parts, 0, parts.length - 1)
            .map(part -> new String(HexFormat.of().parseHex(part), StandardCharsets.UTF_8))
            .toArray(String[]::new));
  }

  public String names() {
    return join(call.names());
  }

  public String types() {
    return join(call.types());
  }

  public byte[] numbers(String name) {
    double[] values = call.numbers(name);
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  public String strings(String name) {
    return join(call.strings(name));
  }

  private static String join(String[] texts) {
    return Arrays.stream(texts)
        .map(text -> HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)) + ",")
        .collect(Collectors.joining());
  }
}
