package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The paper's analysis through the command, against the plain double loop, SciPy and the paper. */
class LiverTest {
  private static final String[] COMMON = {
    "version", "n", "d", "columns", "dropped_rows", "seed", "warnings"
  };

  private static List<NamedCsvRecord> expected() throws IOException {
    return Run.records(Files.readString(Path.of("../fixtures/liver-expected.csv")));
  }

  private static double number(NamedCsvRecord row, String field) {
    return Double.parseDouble(row.getField(field));
  }

  private static String names(JsonNode columns) {
    List<String> names = new ArrayList<>();
    columns.forEach(name -> names.add(name.asText()));
    return String.join(" ", names);
  }

  @Test
  void analyzeGivesAllElevenRows() throws IOException {
    JsonNode json = Run.of(Run.LIVER + " --format json").json();
    assertThat(json.fieldNames())
        .toIterable()
        .startsWith(COMMON)
        .containsSubsequence("index", "test", "subsets");
    assertThat(json.get("n").asInt()).isEqualTo(208);
    assertThat(json.get("index").fieldNames())
        .toIterable()
        .containsSubsequence(
            "areas",
            "auk",
            "index",
            "standardized",
            "standardized_level",
            "phi",
            "calibrated",
            "interval",
            "confidence",
            "level");
    assertThat(json.at("/index/areas")).hasSize(16);
    assertThat(json.at("/index/calibrated").asDouble()).isCloseTo(0.636, within(0.02));
    assertThat(json.get("test").fieldNames())
        .toIterable()
        .containsSubsequence("method", "statistic", "p_value", "permutations", "blocks", "parts");
    assertThat(json.at("/test/parts").fieldNames())
        .toIterable()
        .containsSubsequence("monotone", "orthant", "scale", "local");
    assertThat(json.at("/subsets/0").fieldNames())
        .toIterable()
        .containsSubsequence(
            "columns",
            "index",
            "standardized",
            "calibrated",
            "interval",
            "level",
            "p_value",
            "p_adjusted",
            "tau",
            "emergent");
    assertThat(names(json.at("/subsets/0/columns"))).isEqualTo("AST ALT");

    Map<String, JsonNode> rows = new HashMap<>();
    json.get("subsets").forEach(row -> rows.put(names(row.get("columns")), row));
    assertThat(rows).hasSize(11);
    assertThat(expected())
        .hasSize(11)
        .allSatisfy(
            expected -> {
              JsonNode row = rows.get(expected.getField("columns"));
              assertThat(row.get("index").asDouble())
                  .isCloseTo(number(expected, "index"), within(1e-12));
              assertThat(row.get("standardized").asDouble())
                  .isCloseTo(
                      number(expected, "published_standardized"),
                      within(row.get("columns").size() == 4 ? 0.002 : 0.001));
              if (expected.getField("tau").isEmpty()) {
                assertThat(row.get("tau").isNull()).isTrue();
              } else {
                assertThat(row.get("tau").asDouble())
                    .isCloseTo(number(expected, "tau"), within(1e-12));
              }
            });
  }

  @Test
  void aukAndIndexGiveEachArea() throws IOException {
    for (NamedCsvRecord expected : expected()) {
      String rest = Run.LIVER + " --columns " + expected.getField("columns").replace(' ', ',');
      assertThat(Run.of("auk " + rest + " --format json").json().get("auk").asDouble())
          .isCloseTo(number(expected, "auk"), within(1e-12));
      NamedCsvRecord row = Run.of("index " + rest + " --no-calibrate --format csv").csv().get(0);
      assertThat(number(row, "index")).isCloseTo(number(expected, "index"), within(1e-12));
      assertThat(row.getField("calibrated")).isEmpty();
    }
  }

  @Test
  void negatingAColumnGivesTheAreaOfThatCode() throws IOException {
    JsonNode index = Run.of("index " + Run.LIVER + " --no-calibrate --format json").json();
    JsonNode auk = Run.of("auk " + Run.LIVER + " --negate DB,3 --format json").json();
    assertThat(auk.get("orientation").asText()).isEqualTo("-+-+");
    assertThat(auk.get("auk").asDouble()).isCloseTo(index.at("/areas/5").asDouble(), within(1e-14));
    assertThat(List.of("calibrated", "interval", "confidence", "level"))
        .allMatch(name -> index.get(name).isNull());
  }

  @Test
  void theTextOpensWithTheAnswerAndShowsThePapersTable() {
    Run run = Run.of("analyze " + Run.LIVER);
    assertThat(run.err()).isEmpty();
    assertThat(run.prose())
        .startsWith("The 4 variables are dependent")
        .contains("Quote the calibrated index");
    assertThat(run.out()).containsPattern("AST, ALT +0\\.8\\d\\d .* 0\\.468 +0\\.792 +0\\.619\n");
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 100 && !line.endsWith(" "));
  }

  @Test
  void curvesHaveTheirBandsAndVerdicts() throws IOException {
    String line = "curves " + Run.LIVER + " --columns AST,ALT --format ";
    JsonNode json = Run.of(line + "json").json();
    assertThat(json.get("grid")).hasSize(200);
    assertThat(json.get("class1").asBoolean() && json.get("class2").asBoolean()).isTrue();
    assertThat(json.get("curves").findValuesAsText("orientation"))
        .containsExactly("++", "-+", "+-", "--");
    assertThat(json.get("curves").findValuesAsText("verdict"))
        .containsExactly("below", "above", "above", "below");
    List<NamedCsvRecord> rows = Run.of(line + "csv").csv();
    assertThat(rows).hasSize(800);
    assertThat(number(rows.get(250), "value")).isEqualTo(json.at("/curves/1/values/50").asDouble());
    assertThat(number(rows.get(250), "upper")).isEqualTo(json.at("/curves/1/upper/50").asDouble());
  }
}
