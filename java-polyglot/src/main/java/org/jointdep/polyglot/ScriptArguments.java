package org.jointdep.polyglot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jointdep.InputException;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.facade.Call;
import org.jointdep.internal.facade.Function;
import org.jspecify.annotations.Nullable;

/** Names a script's arguments, and converts them for the facade, which checks their values. */
final class ScriptArguments {
  private final Function function;
  private final Map<String, Value> named = new LinkedHashMap<>();

  /** Options come as keywords, or as one mapping after the required parameters. */
  ScriptArguments(Function function, Value positional, @Nullable Value keywords) {
    this.function = function;
    List<String> parameters = parameters();
    List<Value> values = ScriptValues.elements("The arguments", positional);
    if (values.size() > parameters.size() + 1) {
      throw new InputException("There are too many arguments for " + signature() + ".");
    }
    for (int k = 0; k < values.size(); k++) {
      if (k < parameters.size()) {
        put(parameters.get(k), values.get(k));
      } else if (!values.get(k).isNull()) {
        ScriptValues.entries("The options of " + signature(), values.get(k)).forEach(this::put);
      }
    }
    if (keywords != null) {
      ScriptValues.entries("The keywords", keywords).forEach(this::put);
    }
    for (String parameter : parameters) {
      if (!named.containsKey(parameter)) {
        throw new InputException(signature() + " needs its argument '" + parameter + "'.");
      }
    }
  }

  /** Whether a function that maps values was given one value, and so should return one. */
  boolean hasScalar() {
    return List.of("index", "rho", "x").stream()
        .map(named::get)
        .anyMatch(value -> value != null && !ScriptValues.isArray(value));
  }

  /** The names under which the script wants the text of saved files. */
  List<String> files() {
    Value files = named.get("save");
    return files == null ? List.of() : strings("save", files);
  }

  Call toCall() {
    Call call = Call.withoutDisk(function.toString());
    Map<String, Value> rest = new LinkedHashMap<>(named);
    if (function.takesTable()) {
      Value names = rest.remove("columns");
      new ScriptTable(
              Objects.requireNonNull(rest.remove("x")),
              names == null ? List.of() : strings("columns", names))
          .setOn(call);
    } else if (function == Function.MONOTONE_PREDICT) {
      setFit(call, Objects.requireNonNull(rest.remove("fit")));
    }
    rest.forEach((name, value) -> setOption(call, name, value));
    return call;
  }

  private void setOption(Call call, String name, Value value) {
    Option option = function.option(name);
    if (function.savesFiles() && List.of("save", "figure").contains(name)) {
      set(call, name, value);
      return;
    } else if (option == null) {
      throw new InputException("There is no argument '" + name + "'.");
    }
    switch (option.type()) {
      case POINTS -> setThrough(call, value);
      case GROUPS -> ScriptValues.elements(name, value).forEach(group -> set(call, name, group));
      case TEXTS -> ScriptValues.oneOrMore(name, value).forEach(item -> set(call, name, item));
      case LEVELS ->
          ScriptValues.entries(name, value)
              .forEach(
                  (column, labels) ->
                      call.setStrings(
                          name,
                          Stream.concat(Stream.of(column), strings(name, labels).stream())
                              .toArray(String[]::new)));
      default -> set(call, name, value);
    }
  }

  /** A null stands for the default. */
  private void put(String name, Value value) {
    if (!value.isNull() && named.put(name, value) != null) {
      throw new InputException("The argument '" + name + "' is given twice.");
    }
  }

  private String signature() {
    return function.signature().get(0) + "(" + String.join(", ", parameters()) + ")";
  }

  private List<String> parameters() {
    return function.signature().subList(1, function.signature().size());
  }

  private static void set(Call call, String name, Value value) {
    List<Value> values = ScriptValues.oneOrMore(name, value);
    if (!values.isEmpty() && values.get(0).isString()) {
      call.setStrings(name, strings(name, value).toArray(String[]::new));
    } else {
      call.setNumbers(name, ScriptValues.numbers(name, values));
    }
  }

  private static List<String> strings(String name, Value value) {
    List<Value> values = ScriptValues.oneOrMore(name, value);
    if (!values.stream().allMatch(Value::isString)) {
      throw new InputException(name + " must be text throughout.");
    }
    return values.stream().map(Value::asString).toList();
  }

  private static void setFit(Call call, Value fit) {
    Map<String, Value> fields = ScriptValues.entries("fit", fit);
    for (String name : List.of("center", "scale", "chebyshev")) {
      Value field = fields.get(name);
      if (field == null || ScriptValues.oneOrMore(name, field).isEmpty()) {
        throw new InputException("fit must be a result of monotone_fit.");
      }
      set(call, name, field);
    }
  }

  private static void setThrough(Call call, Value through) {
    List<Value> points = ScriptValues.elements("through", through);
    double[] x = new double[points.size()];
    double[] y = new double[points.size()];
    for (int k = 0; k < points.size(); k++) {
      double[] point =
          ScriptValues.numbers("through", ScriptValues.oneOrMore("through", points.get(k)));
      if (point.length != 2) {
        throw new InputException("through must be an array of points, each [x, y].");
      }
      x[k] = point[0];
      y[k] = point[1];
    }
    call.setNumbers("through_x", x);
    call.setNumbers("through_y", y);
  }
}
