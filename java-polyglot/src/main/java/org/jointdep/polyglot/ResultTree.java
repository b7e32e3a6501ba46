package org.jointdep.polyglot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.internal.facade.Call;
import org.jspecify.annotations.Nullable;

/** Nests the facade's flat reply as the command's JSON is, with null for what was not computed. */
final class ResultTree {
  private static final List<String> OPTIONAL_IN_INDEX =
      List.of(
          "areas",
          "auk",
          "index",
          "standardized",
          "standardized_level",
          "calibrated",
          "interval",
          "level");

  private final Map<String, List<?>> lists = new LinkedHashMap<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private ResultTree(Call call) {
    String[] names = call.names();
    String[] types = call.types();
    for (int k = 0; k < names.length; k++) {
      List<?> values = values(call, names[k], types[k]);
      lists.put(names[k], values);
      fields.put(names[k], types[k].endsWith("[]") ? values : values.get(0));
    }
  }

  /** With {@code scalar}, a function that maps values returns its one value. */
  static Object of(ScriptFunction function, Call call, boolean scalar) {
    ResultTree tree = new ResultTree(call);
    return switch (function) {
      case AUK, NULL_QUANTILES, MONOTONE_FIT -> tree.under("");
      case AUK_INDEX -> tree.index("");
      case AUK_TEST -> tree.test("");
      case AUK_SUBSETS -> with(tree.under(""), "subsets", tree.subsets("rows."));
      case KENDALL_CURVES -> with(tree.under(""), "curves", tree.curves());
      case AUK_ANALYZE -> tree.analysis();
      case STANDARDIZE, NORMAL_INDEX, MONOTONE_PREDICT ->
          scalar ? tree.list("values").get(0) : tree.list("values");
      case PHI_POLYNOMIAL -> tree.list("polynomial");
      case NULL_SIGMA -> tree.list("sigma").get(0);
      case VERSION -> tree.list("version").get(0);
    };
  }

  private static List<?> values(Call call, String name, String type) {
    if (type.startsWith("string")) {
      return List.of(call.strings(name));
    }
    return Arrays.stream(call.numbers(name)).mapToObj(value -> typed(value, type)).toList();
  }

  private static Object typed(double value, String type) {
    if (type.startsWith("boolean")) {
      return value != 0;
    } else if (type.startsWith("integer")) {
      return (long) value;
    }
    return value;
  }

  /** The fields just below a prefix. */
  private Map<String, @Nullable Object> under(String prefix) {
    Map<String, @Nullable Object> level = new LinkedHashMap<>();
    fields.forEach(
        (name, value) -> {
          if (name.startsWith(prefix) && name.indexOf('.', prefix.length()) < 0) {
            level.put(name.substring(prefix.length()), value);
          }
        });
    return level;
  }

  private Map<String, @Nullable Object> index(String prefix) {
    Map<String, @Nullable Object> index = under(prefix);
    OPTIONAL_IN_INDEX.forEach(name -> index.putIfAbsent(name, null));
    return index;
  }

  private Map<String, @Nullable Object> test(String prefix) {
    Map<String, @Nullable Object> parts = under(prefix + "parts.");
    return with(under(prefix), "parts", parts.isEmpty() ? null : parts);
  }

  private Map<String, @Nullable Object> analysis() {
    Map<String, @Nullable Object> analysis = under("");
    analysis.put("index", index("index."));
    analysis.put("test", test("test."));
    return with(analysis, "subsets", subsets("subsets.rows."));
  }

  private List<Object> subsets(String prefix) {
    List<Object> rows = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < list(prefix + "size").size(); i++) {
      int start = end;
      end += ((Number) list(prefix + "size").get(i)).intValue();
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("columns", list(prefix + "columns").subList(start, end));
      for (String name : List.of("index", "standardized", "calibrated")) {
        row.put(name, cell(prefix + name, i));
      }
      Object low = cell(prefix + "low", i);
      row.put("interval", low == null ? null : List.of(low, list(prefix + "high").get(i)));
      for (String name : List.of("level", "p_value", "p_adjusted", "tau", "emergent")) {
        row.put(name, cell(prefix + name, i));
      }
      rows.add(row);
    }
    return rows;
  }

  private List<Object> curves() {
    List<Object> curves = new ArrayList<>();
    int points = list("grid").size();
    for (int i = 0; i < list("curves.auk").size(); i++) {
      Map<String, Object> curve = new LinkedHashMap<>();
      for (String name : List.of("orientation", "auk", "verdict")) {
        curve.put(name, list("curves." + name).get(i));
      }
      for (String name : List.of("values", "lower", "upper")) {
        curve.put(name, list("curves." + name).subList(i * points, (i + 1) * points));
      }
      curves.add(curve);
    }
    return curves;
  }

  private @Nullable Object cell(String name, int row) {
    Object value = list(name).get(row);
    return value.equals(Double.NaN) || value.equals("") ? null : value;
  }

  private List<?> list(String name) {
    return lists.getOrDefault(name, List.of());
  }

  private static Map<String, @Nullable Object> with(
      Map<String, @Nullable Object> map, String name, @Nullable Object value) {
    map.put(name, value);
    return map;
  }
}
