package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointdep.internal.facade.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The shared cases as command lines, against every digit of Java's answers. */
class FixturesTest {
  /** Functions of plain numbers: the command that has each, its field there, and its list. */
  private static final Map<String, List<String>> PLAIN =
      Map.of(
          "standardize", List.of("phi", "standardized", "index"),
          "normal_index", List.of("phi", "normal_index", "rho"));

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(Path.of("../fixtures/cases.tsv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theCommandGivesJavasAnswers(String name, String function, String file, String options)
      throws IOException {
    JsonNode java =
        new ObjectMapper()
            .readTree(Path.of("../java-core/target/fixtures", name + ".json").toFile());
    if (PLAIN.containsKey(function)) {
      List<String> plain = PLAIN.get(function);
      String list = options.replaceFirst(".*" + plain.get(2) + "=(\\S+).*", "$1");
      String[] values = list.split(",", -1);
      for (int k = 0; k < values.length; k++) {
        JsonNode found = run(plain.get(0), file, options.replace(list, values[k]));
        assertThat(found.get(plain.get(1))).isEqualTo(java.get("values").get(k));
      }
      return;
    }
    String command = function.startsWith("null_") ? "null" : Function.named(function).command();
    JsonNode found = run(command, file, options);
    assertThat(java.size()).isGreaterThan(1);
    for (Map.Entry<String, JsonNode> field : java.properties()) {
      // Only the command knows the names of a fit's columns.
      if (!(command.equals("fit") && field.getKey().matches("columns|summary"))) {
        assertThat(found.get(field.getKey())).as(field.getKey()).isEqualTo(field.getValue());
      }
    }
  }

  private static JsonNode run(String command, String file, String options) throws IOException {
    List<String> words = new ArrayList<>(List.of(command, "--format=json"));
    words.addAll(file.isEmpty() ? List.of() : List.of("../" + file));
    for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      words.add(
          switch (option) {
            case "calibrate=0", "index=0", "interactions=0" -> "--no-" + option.replace("=0", "");
            case "leave_one_out=1" -> "--leave-one-out";
            default -> "--" + option.replace("groups=", "group=");
          });
    }
    return Run.piped("", words).json();
  }
}
