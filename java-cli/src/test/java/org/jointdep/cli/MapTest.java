package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags of map and dependence, and what runs when no command is named. */
class MapTest {
  /** a and b share only their site, and pain follows a in an order that no dictionary has. */
  private static final String SITES = sites();

  private static String sites() {
    SplittableRandom random = new SplittableRandom(3);
    StringBuilder text = new StringBuilder("a,b,site,pain\n");
    for (int i = 0; i < 120; i++) {
      int site = random.nextInt(3);
      double a = 3 * site + random.nextGaussian();
      String pain = a < 2 ? "zed" : a < 4 ? "\"em, or so\"" : "ay";
      text.append(a + "," + (3 * site + random.nextGaussian()) + ",=s" + site + "," + pain + "\n");
    }
    return text.toString();
  }

  private static JsonNode json(String line) throws IOException {
    return Run.piped(SITES, line + " --format json").json();
  }

  @Test
  void noCommandIsTheMapForPeopleAndAnalyzeForPrograms() throws IOException {
    assertThat(Run.piped(SITES, "-").prose()).isEqualTo(Run.piped(SITES, "map -").prose());
    assertThat(Run.piped(SITES, "- --sizes 2").prose())
        .isEqualTo(Run.piped(SITES, "analyze - --sizes 2").prose());
    assertThat(json("-")).isEqualTo(json("analyze -"));
    assertThat(json("- --strata site")).isEqualTo(json("map - --strata site"));
  }

  @Test
  void aFormatThatChangesTheAnalysisSaysSo() {
    assertThat(Run.piped(SITES, "- --format csv").err()).contains("runs analyze", "jointdep map");
    for (String line : List.of("-", "analyze - --format csv", "- --sizes 2 --format csv")) {
      assertThat(Run.piped(SITES, line).err()).doesNotContain("runs analyze");
    }
  }

  @Test
  void theCallThatAWarningPrintsEndsIt() {
    String cells = "a,b,Freq\nno,no,30\nno,yes,5\nyes,no,8\nyes,yes,40\n";
    assertThat(Run.piped(cells, "dependence -").prose()).contains("dependence - --counts Freq");
    assertThat(Run.piped(cells, "dependence - --counts Freq").prose())
        .contains("83 cases")
        .doesNotContain("Warning");
  }

  @Test
  void strataAreReadBesideTheChosenColumnsAndCountedInTheFile() throws IOException {
    assertThat(json("dependence - --columns a,b").get("p_value").asDouble()).isEqualTo(0.001);
    JsonNode within = json("dependence - --columns b,a --strata 3");
    assertThat(within.at("/strata/0").asText()).isEqualTo("site");
    assertThat(within.get("p_value").asDouble()).isGreaterThan(0.01);
    assertThat(json("dependence - --group a,pain --group b").get("groups")).hasSize(2);
  }

  @Test
  void levelsGiveAnOrderAndMayHoldCommas() throws IOException {
    assertThat(json("map - --columns a,pain").at("/kinds/pain").asText()).isEqualTo("unordered");
    for (String command : List.of("map", "subsets")) {
      JsonNode result =
          Run.piped(
                  SITES,
                  List.of(
                      command,
                      "-",
                      "--columns=a,pain",
                      "--format=json",
                      "--levels",
                      "pain=zed,\"em, or so\",ay"))
              .json();
      assertThat(
              result
                  .at(command.equals("map") ? "/pairs/0/correlation" : "/subsets/0/tau")
                  .asDouble())
          .isGreaterThan(0.7);
    }
  }

  @Test
  void theCsvHasARowForEachPair() throws IOException {
    assertThat(Run.piped(SITES, "map - --format csv").csv()).hasSize(6);
  }

  @Test
  void anIgnoredOptionIsNamed() throws IOException {
    assertThat(json("auk - --permutations 50").get("warnings").toString())
        .contains("permutations has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "- --strata site --sizes 2|--strata is an option of map, and --sizes of analyze",
        "map - --index --no-index|contradict",
        "map - --levels pain|needs a column and its categories",
        "map - --strata sight|no column",
        "map - --group a|is an option of dependence",
        "test - --missing pairwise|complete rows"
      })
  void badInputGetsOneLine(String line, String cause) {
    Run.piped(SITES, line).assertRefused(cause);
  }
}
