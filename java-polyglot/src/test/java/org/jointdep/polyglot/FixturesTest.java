package org.jointdep.polyglot;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jointdep.internal.facade.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The shared cases as scripts, against Java's answers: p-values identical, the rest to 1e-12. */
class FixturesTest {
  static Stream<Arguments> cases() throws IOException {
    List<String[]> cases = read("fixtures/cases.tsv", "\t");
    return Arrays.stream(Language.values())
        .flatMap(l -> cases.stream().skip(1).map(c -> Arguments.of(l, c[0], c[1], c[2], c[3])));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("cases")
  void scriptsGetJavasAnswers(
      Language language, String name, String function, String file, String options)
      throws IOException {
    Map<String, String> columns = file.isEmpty() ? Map.of() : columns(file);
    Map<String, String> arguments = arguments(options, columns);
    List<String> values = new ArrayList<>();
    Function called = Function.named(function);
    if (called.takesTable()) {
      values.add(mapping(columns));
    } else {
      called.signature().stream().skip(1).forEach(key -> values.add(arguments.remove(key)));
    }
    Value result = language.eval(call(language, called.signature().get(0), values, arguments));

    List<String[]> answers =
        read("java-core/target/fixtures.tsv", "\t").stream()
            .filter(line -> line[0].equals(name))
            .toList();
    assertThat(answers).isNotEmpty();
    for (String[] line : answers) {
      String field = line[1];
      List<Value> found =
          switch (field) {
            case "polynomial" ->
                flat(
                    language.eval(
                        call(language, "phi_polynomial", values.subList(1, 2), arguments)));
            case "values" -> flat(result);
            default -> result.isNumber() ? flat(result) : find(result, field);
          };
      if (line[2].endsWith("[][]")) {
        // Java lists nothing for an empty list, where a script has null.
        found = found.stream().filter(value -> !value.isNull()).toList();
      }
      assertThat(found).as(field).hasSize(line.length - 3);
      for (int k = 0; k < found.size(); k++) {
        assertSame(field, line[2], found.get(k), line[3 + k]);
      }
    }
  }

  private static void assertSame(String field, String type, Value found, String java) {
    if (java.isEmpty() || java.equals("NaN")) {
      assertThat(found.isNull()).as(field).isTrue();
    } else if (type.startsWith("string")) {
      assertThat(found.asString()).as(field).isEqualTo(java);
    } else if (type.startsWith("boolean")) {
      assertThat(found.asBoolean()).as(field).isEqualTo(Double.parseDouble(java) == 1);
    } else {
      double tolerance = field.matches(".*(p_value|p_adjusted|parts\\.).*") ? 0 : 1e-12;
      assertThat(found.asDouble()).as(field).isCloseTo(Double.parseDouble(java), within(tolerance));
    }
  }

  /** The values that the facade lists under a dotted name. */
  private static List<Value> find(Value result, String field) {
    List<Value> level = List.of(result);
    for (String step : field.split("\\.", -1)) {
      level = level.stream().flatMap(value -> step(value, step).stream()).toList();
    }
    return level;
  }

  private static List<Value> step(Value record, String name) {
    if (record.isNull()) {
      return List.of(record);
    }
    Value member = record.hasHashEntries() ? record.getHashValue(name) : record.getMember(name);
    return flat(member);
  }

  private static List<Value> flat(Value value) {
    return value.hasArrayElements() && !value.isString()
        ? LongStream.range(0, value.getArraySize())
            .mapToObj(value::getArrayElement)
            .flatMap(item -> flat(item).stream())
            .toList()
        : List.of(value);
  }

  private static String call(
      Language language, String function, List<String> values, Map<String, String> options) {
    return "jointdep.%s(%s, %s%s)"
        .formatted(
            function,
            String.join(", ", values),
            language == Language.JS ? "" : "**",
            mapping(options));
  }

  private static String mapping(Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(entry -> "'" + entry.getKey() + "': " + entry.getValue())
        .collect(joining(", ", "{", "}"));
  }

  private static Map<String, String> arguments(String options, Map<String, String> columns) {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      String[] pair = option.split("=", 2);
      String literal = pair[1].replaceAll("([A-Za-z]+)", "'$1'");
      literal = literal.contains(",") ? "[" + literal + "]" : literal;
      arguments.put(
          pair[0],
          pair[0].matches("[xy]") && options.contains("degree") ? columns.get(pair[1]) : literal);
    }
    return arguments;
  }

  private static Map<String, String> columns(String file) throws IOException {
    List<String[]> rows = read(file, ",");
    Map<String, String> columns = new LinkedHashMap<>();
    for (String name : rows.get(0)) {
      int j = columns.size();
      columns.put(
          name,
          rows.stream()
              .skip(1)
              .map(row -> row[j].matches("|NA|NaN") ? "null" : row[j])
              .collect(joining(", ", "[", "]")));
    }
    return columns;
  }

  private static List<String[]> read(String file, String separator) throws IOException {
    Path path = Path.of("..", file);
    assertThat(path).as("see fixtures/README.md").exists();
    return Files.readAllLines(path).stream().map(line -> line.split(separator, -1)).toList();
  }
}
