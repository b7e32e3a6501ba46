package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String LINE = "x,y,w\n0,1,1\n1,3,1\n2,NA,1\n3,7,1\n4,100,0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze -",
        "analyze - --no-calibrate --method asymptotic",
        "index -",
        "test - --method auk",
        "subsets - --top 1",
        "curves -",
        "auk - --leave-one-out",
        "phi --d 5",
        "phi --d 2 --index 0.3 --rho 0.5",
        "null --d 3",
        "null --d 3 --n 20 --permutations 99",
        "fit - --x 1 --y 2 --degree 2 --predict 1,2"
      })
  void everyFormatIsSoundOnDegenerateDataInAnyLocale(String line) throws IOException {
    String input = "a,b,c\n5,5,0\n7,7,0\n6,6,1\n";
    Locale locale = Locale.getDefault();
    for (String format : List.of("text", "json", "csv")) {
      Run run = Run.piped(input, line + " --format " + format);
      assertThat(run.prose()).isNotBlank().doesNotContain("NaN", "Infinity");
      try {
        for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
          Locale.setDefault(Locale.forLanguageTag(tag));
          assertThat(Run.piped(input, line + " --format " + format)).isEqualTo(run);
        }
      } finally {
        Locale.setDefault(locale);
      }
      if (format.equals("json")) {
        assertThat(run.json().fieldNames())
            .toIterable()
            .startsWith("version", "n", "d", "columns", "dropped_rows", "seed", "warnings");
      } else if (format.equals("csv")) {
        assertThat(run.csv()).isNotEmpty();
      }
    }
  }

  @Test
  void optionsReachTheLibrary() throws IOException {
    String line =
        "- --format json --method auk --permutations 49 --blocks 2 --confidence 0.8 --phi exact --sizes 2 --top 2 --seed ";
    Run run = Run.piped(Run.noise(60, 3), line + "-7 --threads 1");
    JsonNode json = run.json();
    assertThat(json.get("seed").asLong()).isEqualTo(-7);
    assertThat(json.at("/test/method").asText()).isEqualTo("auk");
    assertThat(json.at("/test/permutations").asInt()).isEqualTo(49);
    assertThat(json.at("/test/blocks").asInt()).isEqualTo(2);
    assertThat(json.at("/test/parts").isNull()).isTrue();
    assertThat(json.at("/index/confidence").asDouble()).isEqualTo(0.8);
    assertThat(json.at("/index/phi").asText()).isEqualTo("exact");
    assertThat(json.get("subsets")).hasSize(2).allMatch(row -> row.get("columns").size() == 2);
    assertThat(Run.piped(Run.noise(60, 3), line + "-7 --threads 3")).isEqualTo(run);
  }

  @Test
  void notesGoToStandardError() throws IOException {
    Run run = Run.piped("id,a,b\n7,1,2\n4,NA,1\n5,3,5\n9,2,3\n", "auk - --format json");
    assertThat(run.json().get("dropped_rows").asInt()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(2).contains("Skipped column 'id'", "Dropped 1 of 4 rows");
  }

  @Test
  void hugeIntegersAreRankedWithoutLoss() throws IOException {
    String small = "a,b\n3,4\n2,2\n5,9\n4,1\n";
    String huge = small.replaceAll("(?m)^(?=\\d)", "900719925474099200");
    assertThat(Run.piped(huge, "auk - --format json").json())
        .isEqualTo(Run.piped(small, "auk - --format json").json());
  }

  @Test
  void warningsAreShownInEveryFormat() throws IOException {
    String line = "test " + Run.LIVER + " --method asymptotic --format ";
    assertThat(Run.of(line + "text").out()).contains("Warning: ");
    assertThat(Run.of(line + "json").json().get("warnings")).hasSize(1);
    assertThat(Run.of(line + "csv").err()).startsWith("Warning: ");
  }

  @Test
  void manyColumnsGiveSubVectorsAlone() throws IOException {
    String input = Run.noise(20, 17);
    JsonNode json = Run.piped(input, "- --sizes 2 --no-calibrate --format json").json();
    assertThat(json.get("index").isNull() && json.get("test").isNull()).isTrue();
    assertThat(json.get("subsets")).hasSize(17 * 16 / 2);
    assertThat(Run.piped(input, "- --sizes 2 --no-calibrate").prose()).contains("Not shown: 124");
    Run.piped(input, "index -").assertRefused("17 columns", "subsets");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "@SUM(A1)|'@SUM(A1)",
        "-x|'-x",
        "<script>|<script>",
        "a,\"b\"|a,\"b\"",
        "größe|größe"
      })
  void namesStayText(String name, String inCsv) throws IOException {
    String input = Run.noise(10, 2).replace("c1", '"' + name.replace("\"", "\"\"") + '"');
    assertThat(Run.piped(input, "subsets - --format csv").csv().get(0).getField("columns"))
        .isEqualTo(inCsv + "; c2");
    assertThat(
            Run.piped(input, "auk - --format json --columns " + name + ",c2")
                .json()
                .at("/columns/0")
                .asText())
        .isEqualTo(name);
  }

  @Test
  void fitsOnValuesWithWeights() throws IOException {
    String line = "fit - --x x --y y --weights w --degree 1 --lower -inf --upper 9 --format ";
    JsonNode json = Run.piped(LINE, line + "json --predict -1,10").json();
    assertThat(json.at("/coefficients/0").asDouble()).isCloseTo(1, within(1e-10));
    assertThat(json.at("/coefficients/1").asDouble()).isCloseTo(2, within(1e-10));
    assertThat(json.at("/predictions/1").asDouble()).isCloseTo(21, within(1e-9));
    assertThat(json.get("lower").isNull()).isTrue();
    assertThat(json.get("upper").asDouble()).isEqualTo(9);
    assertThat(json.get("dropped_rows").asInt()).isEqualTo(1);
    var last = Run.piped(LINE, line + "csv").csv().get(3);
    assertThat(Double.parseDouble(last.getField("residual"))).isCloseTo(91, within(1e-9));
  }

  @Test
  void fitsThroughAPointAndInAGivenDirection() throws IOException {
    String line = "fit - --x x --y y --weights w --degree 1 --format json ";
    // Through the origin the slope is Σxy/Σx², and the best falling line is the mean.
    assertThat(Run.piped(LINE, line + "--through 0,0").json().at("/coefficients/1").asDouble())
        .isCloseTo(2.4, within(1e-9));
    assertThat(
            Run.piped(LINE, line + "--direction decreasing")
                .json()
                .at("/coefficients/0")
                .asDouble())
        .isCloseTo(11.0 / 3, within(1e-6));
  }

  @Test
  void phiAndNullGiveThePublishedValues() throws IOException {
    JsonNode phi = Run.of("phi --d 2 --index 0.468 --rho 1 --format json").json();
    assertThat(phi.get("standardized").asDouble()).isCloseTo(0.792, within(0.001));
    assertThat(phi.at("/polynomial/1").asDouble()).isEqualTo(2.070);
    assertThat(phi.get("normal_index").asDouble()).isCloseTo(1, within(1e-9));
    JsonNode law =
        Run.of("null --d 2 --n 1000 --permutations 2000 --probabilities 0.95 --format json").json();
    assertThat(law.get("sigma").asDouble()).isCloseTo(Math.sqrt(19.0 / 432), within(1e-12));
    assertThat(law.at("/quantiles/0").asDouble()).isCloseTo(1.96, within(0.25));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\"|name a file",
        "nowhere.csv|no file nowhere.csv",
        "indx -|did you mean index?",
        "--seed 1 test -|command must come first",
        "- --columns x y|expected one file",
        "- --colums x|did you mean --columns?",
        "test - --top 1|option of map, analyze, subsets",
        "- --seed|--seed needs a value",
        "- --seed 1 --seed 2|more than once",
        "- --seed 1.5|whole number",
        "- --threads 1e12|out of range",
        "- --permutations 0|permutations must be",
        "- --confidence NaN|needs a number",
        "- --format xml|text, json or csv",
        "analyze - --missing error|'y' has a missing value on line 4",
        "- --separator ab|--separator must be",
        "- --encoding none|no encoding",
        "- --skip -1|0 or more",
        "- --header --no-header|contradict",
        "- --sizes 9|sizes",
        "auk - --negate q|no column 'q'",
        "phi|needs --d",
        "phi 3|only options",
        "phi --d 17|from 2 to 16",
        "phi --d 2 --index 2|from 0 to 1",
        "null --d 2 --probabilities 0.9|needs --n",
        "fit - --x x --degree 1|needs --y",
        "fit - --x x --y y --degree 1 --through 1|needs a point",
        "fit - --x x --y y --degree 1 --predict inf|finite"
      })
  void badInputGetsOneLine(String line, String cause) {
    Run.piped(LINE, line).assertRefused(cause);
  }

  @Test
  void helpAndTheManualCoverEveryOption() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/reference/command.md"))
            + Files.readString(Path.of("../docs/reference/input-files.md"));
    for (Command command : Command.all()) {
      assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
      String help = Run.of(command + " --help").prose();
      for (Flag flag : command.flags()) {
        assertThat(help).contains(flag + " ");
        assertThat(manual).containsPattern("`" + flag + "[ `]");
      }
    }
    assertThat(Run.of("--version").out()).matches("jointdep \\d+\\.\\d+\\.\\d+\n");
  }
}
