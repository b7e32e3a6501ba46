package org.jointdep.internal.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.internal.present.WordingTest.text;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a map says of tables whose structure is known. */
class DesignAnswerTest {
  private static final int N = 240;
  private static final double[][] Z = Tables.normal(N, 5, 0);
  private static final Options BRIEF =
      Options.defaults().withPermutations(99).withIndex(false).withInteractions(false);

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, N).mapToDouble(value).toArray();
  }

  private static String[] words(IntFunction<String> value) {
    return IntStream.range(0, N).mapToObj(value).toArray(String[]::new);
  }

  private static Fields map(Data.Builder data, Options options) {
    return JointDep.dependenceMap(data.build(), options).fields();
  }

  /** The groups' means of x and y lie on a falling line, and each group's rows on a rising one. */
  private static Data.Builder paradox(int groups) {
    return Data.builder()
        .add("x", column(i -> 12.0 * (i % groups) / groups + Z[0][i]))
        .add("y", column(i -> -12.0 * (i % groups) / groups + Z[0][i] + 0.5 * Z[1][i]))
        .add("site", words(i -> "" + (char) ('a' + i % groups) + "ville"));
  }

  @Test
  void clustersThatDisagreeComeFirst() {
    Fields map = map(paradox(20), BRIEF.withCluster("site"));
    assertThat(text(map))
        .startsWith("The answers overall, within clusters and between them disagree: x and y")
        .containsPattern("x, y -0.\\d\\d\\* 0.\\d\\d\\* -[01].\\d\\d\\*")
        .contains("20 clusters of site");
    assertThat(Page.of(map).text("#clusters")).contains("Within", "Between");
    Data.Builder agreed =
        Data.builder()
            .add("x", Z[0])
            .add("y", column(i -> Z[0][i] + Z[1][i]))
            .add("site", column(i -> i % 20));
    assertThat(text(map(agreed, BRIEF.withCluster("site")))).startsWith("x and y are related");
  }

  @Test
  void aReversalHasBothSignsAndNoCause() {
    assertThat(text(map(paradox(3), BRIEF)))
        .containsPattern("negatively overall \\(-0.\\d\\d\\) but positively given site \\(0.\\d")
        .contains("reversed by site")
        .doesNotContain("cause");
  }

  @Test
  void directLinksLeadAndCopiesAreSaidOnce() {
    Data.Builder chain =
        Data.builder()
            .add("a", column(i -> Z[0][i] + 0.5 * Z[1][i]))
            .add("celsius", Z[0])
            .add("c", column(i -> Z[0][i] + 0.5 * Z[2][i]))
            .add("fahrenheit", column(i -> 32 + 1.8 * Z[0][i]));
    String text = text(map(chain, BRIEF));
    assertThat(text.substring(0, text.indexOf("Data:")))
        .containsSubsequence("directly?", "a, celsius", "explain", "a, c ", "explained by celsius")
        .containsOnlyOnce("fahrenheit");
    assertThat(text(map(chain, BRIEF.withY("a")))).containsPattern("adds: celsius \\(0.\\d\\d\\)");
  }

  @Test
  void oppositeTrendsVaryWithStrataAndDifferBetweenGroups() {
    Data.Builder data =
        Data.builder()
            .add("x", Z[0])
            .add("y", column(i -> (i % 2 == 0 ? 1 : -1) * Z[0][i] + 0.5 * Z[1][i]))
            .add("arm", words(i -> i % 2 == 0 ? "up" : "down"));
    assertThat(text(map(data, BRIEF.withStrata("arm"))))
        .contains("a trend that differs with arm", "--by arm")
        .doesNotContain("spread", "pattern");
    assertThat(text(map(data, BRIEF.withBy("arm"))))
        .containsPattern("1 link differs .* \\(from -0.\\d\\d in down to 0.\\d\\d in up\\)");
  }

  @Test
  void twoColumnsGetAShortAnswerInTheirOwnWords() {
    Data.Builder data =
        Data.builder()
            .add("mass", column(i -> Z[0][i] - i % 2))
            .add("sex", words(i -> i % 2 == 0 ? "female" : "male"));
    Fields map = map(data, BRIEF);
    assertThat(text(map)).contains("(higher for female,", "polyserial", "Spearman");
    assertThat(Presentation.text(map, Dialect.R).lines()).hasSizeLessThan(15);
  }

  @Test
  void anIntervalBesideNoEvidenceIsExplained() {
    Fields map = map(Data.builder().add("a", Z[0]).add("b", Z[1]), BRIEF);
    assertThat(text(map)).contains("no evidence").doesNotContain("can exclude 0");
    map.members("pairs").numberLists("interval", List.of(new double[] {0.01, 0.2}));
    assertThat(text(map)).contains("can exclude 0", "adjusted");
  }

  @Test
  void aLeadIsInTheDataUnitsAndHasAPlot() {
    Data.Builder data =
        Data.builder()
            .add("sales", column(i -> (i < 3 ? 0 : Z[0][i - 3]) + 0.5 * Z[1][i]))
            .add("orders", Z[0])
            .add("t", column(i -> 1990 + i / 12.0));
    Fields map = map(data, Options.defaults().withTime("t"));
    assertThat(Presentation.summary(map))
        .contains("orders leads sales by 3 months", "to lead is not to cause", "surprises");
    List<String> bars = Page.of(map).all("#lags line title");
    assertThat(bars)
        .hasSize(25)
        .filteredOn(bar -> bar.matches(".*: 0.[89]\\d"))
        .singleElement()
        .asString()
        .startsWith("Lag -3");
  }

  @ParameterizedTest
  @CsvSource({
    "date, true, 86400, 1.6e9, 3 days",
    "date, true, 2678400, 1.6e9, 3 months",
    "date, true, 2592000, -1e9, 3 months",
    "date, true, 7948800, 1.6e9, 9 months",
    "date, true, 31536000, 1.6e9, 3 years",
    "date, true, 1209600, 1.6e9, 6 weeks",
    "date, true, 900, 1.6e9, 45 minutes",
    "date, true, 3.6e9, 1.6e15, 3 hours",
    "date, true, 1, 19000, 3 steps",
    "date, true, NaN, 1.6e9, 3 steps",
    "time, false, 0.25, 1960, 9 months",
    "time, false, 1, 1871, 3 years",
    "time, false, 0.003846, 1991, 3 steps of 0.00385",
    "Days, false, 2, 10, 6 days",
    "t, false, 1, 150, 3 steps"
  })
  void threeStepsInUnits(String name, boolean dated, double step, double at, String expected) {
    Fields time =
        new Fields()
            .string("time", name)
            .flag("_time_dated", dated)
            .number("_time_step", step)
            .numbers("_time_range", new double[] {at, at + 1});
    assertThat(LagAnswer.span(time, 3)).isEqualTo(expected);
  }

  @Test
  void theCallToMakeIsChosenByCodeAndSpeltForTheReader() {
    Fields result =
        Fields.of("map")
            .string("_source", "visits")
            .putAll(
                NoticeCode.describe(
                    List.of(
                        NoticeCode.REPEATED_SUBJECTS.about(List.of("my id"), "One."),
                        NoticeCode.LIKELY_WEIGHTS.about(List.of("pw"), "Two."))));
    assertThat(List.of(Dialect.values()))
        .map(dialect -> Presentation.nextCall(result, dialect))
        .containsExactly(
            "jointdep map FILE --cluster 'my id' --weights pw",
            "dependence_map(visits, cluster = \"my id\", weights = \"pw\")",
            "dependence_map(visits, cluster=\"my id\", weights=\"pw\")",
            "JointDep.dependenceMap(visits, Options.defaults().withCluster(\"my id\").withWeights(\"pw\"))");
    assertThat(Presentation.nextCall(result.strings("y", List.of("a")), Dialect.R))
        .startsWith("dependence_map(visits, ..., cluster");
  }

  @Test
  void aMapWithOnlyItsFirstFieldsStillPrints() {
    Fields pairs =
        new Fields()
            .stringLists("columns", List.of(List.of("a", "b"), List.of("a", "c")))
            .numbers("n", new double[] {50, 50})
            .numbers("strength", new double[] {0.6, 0.5})
            .numbers("correlation", new double[] {-0.6, 0.1})
            .numberLists("interval", List.of(new double[] {-0.7, -0.4}, new double[] {-0.2, 0.3}))
            .strings("shape", List.of("falling", "curved"))
            .numbers("p_adjusted", new double[] {0.001, 0.01});
    Fields stored =
        Fields.of("map")
            .integer("n", 50)
            .integer("d", 3)
            .strings("columns", List.of("a", "b", "c"))
            .strings("warnings", List.of("Old words."))
            .object("test", new Fields().number("p_value", 0.001).integer("permutations", 999))
            .table("pairs", pairs);
    assertThat(text(stored))
        .contains("a, b 0.60 falling -0.60 -0.70 to -0.40", "from 999 permutations")
        .containsOnlyOnce("Old words.");
    assertThat(Page.of(stored).text("#missed")).contains("curved");
  }
}
