package org.jointdep.internal.facade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A call's named results in order, each with the type that a binding should give it. */
final class Reply {
  private final Map<String, String> types;
  private final Map<String, Object> values;
  private final String prefix;

  Reply() {
    this(new LinkedHashMap<>(), new LinkedHashMap<>(), "");
  }

  private Reply(Map<String, String> types, Map<String, Object> values, String prefix) {
    this.types = types;
    this.values = values;
    this.prefix = prefix;
  }

  /** A view that puts its fields under a name. */
  Reply under(String name) {
    return new Reply(types, values, prefix + name + ".");
  }

  Reply number(String name, double value) {
    return put(name, "number", new double[] {value});
  }

  Reply integer(String name, long value) {
    return put(name, "integer", new double[] {(double) value});
  }

  Reply flag(String name, boolean value) {
    return put(name, "boolean", new double[] {value ? 1 : 0});
  }

  Reply string(String name, String value) {
    return put(name, "string", new String[] {value});
  }

  Reply numbers(String name, double... numbers) {
    return put(name, "number[]", numbers);
  }

  Reply integers(String name, double[] numbers) {
    return put(name, "integer[]", numbers);
  }

  Reply flags(String name, double[] numbers) {
    return put(name, "boolean[]", numbers);
  }

  Reply strings(String name, List<String> strings) {
    return put(name, "string[]", strings.toArray(String[]::new));
  }

  String[] names() {
    return types.keySet().toArray(String[]::new);
  }

  String[] types() {
    return types.values().toArray(String[]::new);
  }

  double[] numbersOf(String name) {
    return values.get(name) instanceof double[] numbers ? numbers : new double[0];
  }

  String[] stringsOf(String name) {
    return values.get(name) instanceof String[] strings ? strings : new String[0];
  }

  private Reply put(String name, String type, Object array) {
    types.put(prefix + name, type);
    values.put(prefix + name, array);
    return this;
  }
}
