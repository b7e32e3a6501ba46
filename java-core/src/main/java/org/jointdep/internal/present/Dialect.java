package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the reader's language spells the functions and options that advice names. */
public enum Dialect {
  COMMAND,
  R,
  PYTHON,
  JAVA;

  /** A function, given by the command's name for it. */
  String function(String name) {
    String snake =
        switch (name) {
          case "curves" -> "kendall_curves";
          case "dependence" -> "dependence_test";
          case "map" -> "dependence_map";
          case "null" -> "null_quantiles";
          default -> "auk_" + name;
        };
    return switch (this) {
      case COMMAND -> "jointdep " + name;
      case R, PYTHON -> snake + "()";
      case JAVA -> "JointDep." + camel(snake) + "()";
    };
  }

  /** An option that is switched on. */
  String flag(String name) {
    return switch (this) {
      case COMMAND -> "--" + name;
      case R -> name + " = TRUE";
      case PYTHON -> name + "=True";
      case JAVA -> camel("with_" + name) + "(true)";
    };
  }

  /** An option that names columns. */
  String option(String name, List<String> columns) {
    String quoted = columns.stream().map(Dialect::literal).collect(joining(", "));
    boolean one = columns.size() == 1;
    return switch (this) {
      case COMMAND -> ShellWords.join(List.of("--" + name, String.join(",", columns)));
      case R -> name + " = " + (one ? quoted : "c(" + quoted + ")");
      case PYTHON -> name + "=" + (one ? quoted : "[" + quoted + "]");
      case JAVA -> camel("with_" + name) + "(" + quoted + ")";
    };
  }

  /** Where a result's main table can be had whole. */
  String table(String name) {
    return this == COMMAND ? "--format csv" : field(name);
  }

  /** Where a result's field can be had at full precision. */
  String field(String name) {
    return switch (this) {
      case COMMAND -> "--format json";
      case R -> "result$" + name;
      case PYTHON -> "result." + name;
      case JAVA -> "result." + camel(name) + "()";
    };
  }

  /** What draws a result. */
  String plots() {
    return switch (this) {
      case COMMAND -> "--html FILE";
      case R -> "plot(result) or write_html(result, path)";
      case PYTHON -> "result.plot() or result.to_html(path)";
      case JAVA -> "result.toHtml(path)";
    };
  }

  /** Further spellings of a gap, and some columns' categories from low to high after each name. */
  List<String> reading(List<String> na, List<List<String>> levels) {
    List<String> options = new ArrayList<>();
    if (!na.isEmpty() && this != COMMAND) {
      options.add(option("na", na));
    }
    List<String> rules = new ArrayList<>();
    for (List<String> rule : levels) {
      List<String> labels = rule.subList(1, rule.size());
      String name = literal(rule.get(0));
      String quoted = labels.stream().map(Dialect::literal).collect(joining(", "));
      rules.add(
          switch (this) {
            case COMMAND ->
                ShellWords.join(
                    List.of(
                        "--levels",
                        rule.get(0)
                            + "="
                            + labels.stream().map(Dialect::cell).collect(joining(","))));
            case R -> name + " = c(" + quoted + ")";
            case PYTHON -> name + ": [" + quoted + "]";
            case JAVA -> "withLevels(" + name + ", " + quoted + ")";
          });
    }
    if (rules.isEmpty() || this == COMMAND || this == JAVA) {
      options.addAll(rules);
    } else {
      String all = String.join(", ", rules);
      options.add(this == R ? "levels = list(" + all + ")" : "levels={" + all + "}");
    }
    return options;
  }

  private static String cell(String label) {
    return label.contains(",") || label.contains("\"")
        ? '"' + label.replace("\"", "\"\"") + '"'
        : label;
  }

  /** A call that analyses some columns, on their complete rows if they have gaps. */
  String analysis(String source, List<String> columns, boolean gaps, List<String> options) {
    String quoted = columns.stream().map(Dialect::literal).collect(joining(", "));
    String more =
        options.stream().map(option -> (this == COMMAND ? " " : ", ") + option).collect(joining());
    return switch (this) {
      case COMMAND ->
          ShellWords.join(
                  List.of("jointdep", "analyze", source, "--columns", String.join(",", columns)))
              + more;
      case R ->
          ("auk_analyze(" + source + "[, c(" + quoted + ")]")
              + ((gaps ? ", missing = \"drop\"" : "") + more + ")");
      case PYTHON ->
          ("auk_analyze(" + source + "[[" + quoted + "]]")
              + ((gaps ? ", missing=\"drop\"" : "") + more + ")");
      case JAVA -> function("analyze") + " on the columns " + quoted + more;
    };
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (ColumnNames.unprintable(c) && Character.isBmpCodePoint(c)) {
        literal.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        literal.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
    }
    return literal + "\"";
  }

  private static String camel(String snake) {
    return Pattern.compile("_(.)")
        .matcher(snake)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
