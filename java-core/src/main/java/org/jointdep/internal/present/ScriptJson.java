package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A JSON object that is safe inside a script element. A value is JSON already. */
final class ScriptJson {
  private final StringJoiner members = new StringJoiner(",", "{", "}\n");

  ScriptJson put(Object name, Object value) {
    members.add("\"" + name + "\":" + value);
    return this;
  }

  ScriptJson text(String name, String text) {
    return put(name, string(text));
  }

  /** Rounded to whole numbers, with null for NaN. */
  static String integers(double... values) {
    StringBuilder json = new StringBuilder("[");
    for (double value : values) {
      json.append(json.length() > 1 ? "," : "");
      json.append(Double.isNaN(value) ? "null" : Long.toString(Math.round(value)));
    }
    return json + "]";
  }

  /** In three digits. */
  static String masses(double[] values) {
    return list(Arrays.stream(values).mapToObj(value -> Words.significant(value, 3)));
  }

  static String list(Stream<?> items) {
    return items.map(Object::toString).collect(joining(",", "[", "]"));
  }

  /** Nothing is left that could end the string or the element, or start an entity. */
  static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char c : ColumnNames.printable(text).toCharArray()) {
      json.append("\"\\<>&".indexOf(c) < 0 ? String.valueOf(c) : "\\u00" + Integer.toHexString(c));
    }
    return json + "\"";
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
