package org.jointdep.internal.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jointdep.internal.present.WordingTest.text;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.junit.jupiter.api.Test;

class MapPageTest {
  private static final Options BRIEF = Options.defaults().withPermutations(99).withIndex(false);
  private static final Options PAIRS_ONLY = BRIEF.withPermutations(19).withInteractions(false);

  private static Fields map(Data data, Options options) {
    return JointDep.dependenceMap(data, options).fields();
  }

  @Test
  void textOpensWithOneSentenceAndEndsWithTheCloserLook() {
    Fields map = map(Tables.mixed(300), BRIEF);
    assertThat(Presentation.summary(map))
        .matches(
            "\\d+ of 36 pairs are related, \\d+ of them directly; most strongly [^.]*\\.\\d\\d\\)\\.");
    assertThat(Presentation.text(map, Dialect.R).lines()).hasSizeLessThan(50);
    assertThat(text(map))
        .containsPattern("dose, bowl 0.9\\d 0.\\d\\d to \\S+ curved")
        .containsPattern("dose, fall 0.9\\d 0.9\\d to 0.9\\d falling (direct )?-0.9\\d 270")
        .containsSubsequence("miss or understate", "third column", "dose, switch and product")
        .containsPattern("jointdep analyze FILE --columns \\S*fall");
    assertThat(Presentation.text(map, Dialect.R)).containsPattern("auk_analyze\\(x\\[, c\\(.*drop");
  }

  @Test
  void theSentenceNamesTheOutcomeTheStrataAndWhatIsAllowedFor() {
    Options options = BRIEF.withY("fall").withStrata("site");
    assertThat(Presentation.summary(map(Tables.mixed(300), options)))
        .contains("of 7 columns are related to fall within strata of site", "most strongly dose");
    Page given = Page.of(map(Tables.mixed(300), BRIEF.withGiven("dose")));
    assertThat(given.text("header")).contains("allowing for dose", "assumes");
  }

  @Test
  void noiseClaimsNothing() {
    Fields map = map(Data.ofColumns(Tables.normal(100, 6, 0)), BRIEF);
    assertThat(text(map))
        .startsWith("There is no evidence of dependence among the 6 columns")
        .doesNotContain("rising", "falling", "closer look");
    assertThat(Page.of(map).all(".plots figure")).isEmpty();
  }

  @Test
  void anInteractionWithoutPairsIsTheAnswer() {
    Fields map = map(Data.ofColumns(Tables.withParity(Tables.normal(200, 4, 0))), BRIEF);
    assertThat(Presentation.summary(map)).contains("V2, V3 and V4 interact");
    assertThat(Page.of(map).all("#interactions figcaption"))
        .satisfiesExactly(
            low -> assertThat(low).contains("is low (under"),
            high -> assertThat(high).contains("is high (from"));
  }

  @Test
  void veryManyRowsLeadWithStrength() {
    double[][] columns = Tables.normal(20_000, 3, 0);
    Arrays.setAll(columns[1], i -> columns[1][i] + 0.05 * columns[0][i]);
    Fields map = map(Data.ofColumns(columns), PAIRS_ONLY);
    assertThat(Presentation.summary(map))
        .startsWith("The strongest link is V1 and V2")
        .contains("weak");
    assertThat(Page.of(map).text(".privacy")).contains("2,000 rows drawn at random from 20,000");
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void anyTableGetsAPageAndAText(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 12 + random.nextInt(80);
    double[][] columns = Tables.withParity(Tables.normal(n, 7, random.nextInt(5)));
    double[] odd = {Double.NaN, 1 / 0.0, -1 / 0.0, Double.MAX_VALUE, Double.MIN_VALUE, -0.0};
    for (int j = 1; j < 5; j++) {
      double value = odd[random.nextInt(odd.length)];
      double share = random.nextDouble();
      double grain = Math.pow(10, random.nextInt(3));
      double[] column = columns[j];
      Arrays.setAll(
          column,
          i ->
              i > 3 && random.nextDouble() < share
                  ? value
                  : Math.rint(grain * column[i]) + (i < 4 ? 1e3 * i : 0));
    }
    Options options =
        BRIEF.withPermutations(19).withBinned(random.nextBoolean()).withTop(random.nextInt(3));
    options = random.nextBoolean() ? options : options.withUnordered("V3");
    options =
        random.nextBoolean()
            ? options
            : options.withY(random.nextBoolean() ? new String[] {"V1"} : new String[] {"V1", "V7"});
    Fields map = map(Data.ofColumns(columns), options);
    String all =
        Page.of(map).html().replaceAll("(?s)<script>.*|data-packed=\"[^\"]*\"", "") + text(map);
    assertThat(all + Presentation.notebook(map, Dialect.PYTHON))
        // In quotes, Infinity is the label of one of the categories. The script's lists have nulls.
        .doesNotContainPattern("NaN|(?<![\\[,])null|Infinity(?!\")");
  }

  @Test
  void usersTextCannotLeaveTheScriptsData() {
    Page page = Page.of(map(Tables.mixed(100), PAIRS_ONLY));
    assertThat(page.all("script")).hasSize(2);
    assertThat(page.root().expectFirst("#data").data())
        .contains("\\u003c/script\\u003e", "\\u0022north\\u0022")
        .doesNotContain("<");
  }

  @Test
  void aHundredRelatedColumnsFitThreeMegabytes() {
    Data data = Data.ofColumns(Tables.normal(2_000, 100, 100));
    assertThat(Page.of(map(data, PAIRS_ONLY)).bytes()).isLessThan(3_000_000);
  }

  @Test
  void aWiderTableHasCellsForItsLeadingColumnsAndRowsForAllWhateverTopIs() {
    double[][] columns = Tables.normal(60, 210, 0);
    columns[205] = columns[100];
    Fields map = map(Data.ofColumns(columns), PAIRS_ONLY.withTop(1));
    Fields plots = map.members("_plots");
    List<String> names = plots.members("columns").strings("name");
    int shown = plots.numbers("across").length;
    assertThat(names).hasSize(210);
    assertThat(names.subList(0, shown)).hasSizeBetween(60, 61).contains("V101", "V206");
    assertThat(plots.members("cells").rows()).isEqualTo(shown * (shown - 1) / 2);
    assertThat(Page.of(map).text(".printed"))
        .containsIgnoringWhitespaces("of the leading pairs, of 210");
  }

  @Test
  void topZeroListsEveryPairOnThePage() {
    Data data = Data.ofColumns(Tables.normal(200, 12, 12));
    Options options = PAIRS_ONLY.withDirect(false);
    assertThat(Page.of(map(data, options)).all("#pairs tbody tr")).hasSize(25);
    assertThat(Page.of(map(data, options.withTop(0))).all("#pairs tbody tr")).hasSize(66);
  }

  @Test
  void scarceRowsAreKeptAndWeighedBack() {
    int n = 50_000;
    double[][] columns = Tables.normal(n, 2, 2);
    Arrays.setAll(columns[0], i -> i < 3 ? 0 : i < 200 ? 1 : 2 + i % 2);
    Fields plots = map(Data.ofColumns(columns), PAIRS_ONLY).members("_plots");
    double[] levels =
        Axis.of(plots).stream()
            .filter(axis -> axis.name.equals("V1"))
            .findFirst()
            .orElseThrow()
            .values;
    double[] mass = plots.numbers("mass");
    assertThat(levels).hasSizeBetween(1_990, 2_000).hasSameSizeAs(mass);
    int[] held = new int[4];
    double[] rows = new double[4];
    for (int k = 0; k < levels.length; k++) {
      held[(int) levels[k]]++;
      rows[(int) levels[k]] += mass[k] * n / levels.length;
    }
    // An even sample would hold 0.1 and 8 of them.
    assertThat(held[0]).isEqualTo(3);
    assertThat(held[1]).isGreaterThan(20);
    assertThat(rows[0]).isCloseTo(3, withinPercentage(2));
    assertThat(rows[1]).isCloseTo(197, withinPercentage(35));
  }

  @Test
  void theCallThatAnswersAWarningKeepsHowTheTableWasRead() {
    double[][] columns = Tables.normal(200, 3, 0);
    Arrays.setAll(columns[2], i -> i % 3);
    Arrays.parallelPrefix(columns[0], Double::sum);
    Arrays.parallelPrefix(columns[1], Double::sum);
    assertThat(
            Presentation.nextCall(
                map(Data.ofColumns(columns).asTimeSeries(), BRIEF.withNa("-9").withUnordered("V3")),
                Dialect.PYTHON))
        .isEqualTo("dependence_map(x, time=x.index, na=\"-9\", unordered=\"V3\")");
  }

  @Test
  void theCloserLookReadsTheTableAsTheMapDid() {
    Options options =
        BRIEF
            .withNa("ND", "-9")
            .withLevels("ward", "A", "B", "C")
            .withLevels("site", "</script>", "\"north\"", "south & east");
    NextCall r = new NextCall(map(Tables.mixed(100), options), Dialect.R);
    assertThat(r.analysis(List.of("dose", "ward"), false))
        .isEqualTo(
            "auk_analyze(x[, c(\"dose\", \"ward\")], na = c(\"ND\", \"-9\"), levels = list(\"ward\" = c(\"A\", \"B\", \"C\")))");
    assertThat(new NextCall(r.result(), Dialect.PYTHON).analysis(List.of("ward"), false))
        .endsWith(", na=[\"ND\", \"-9\"], levels={\"ward\": [\"A\", \"B\", \"C\"]})");
  }

  @Test
  void binsCountEachPairsCompleteRowsAndNoRowIsKept() {
    Fields plots = map(Tables.mixed(300), BRIEF.withBinned(true)).members("_plots");
    assertThat(plots.members("columns").has("values")).isFalse();
    Fields bins = plots.members("bins");
    int fall = plots.members("columns").strings("name").indexOf("fall");
    assertThat(bins.rows()).isGreaterThan(36);
    for (int k = 0; k < bins.rows(); k++) {
      double rows = Arrays.stream(bins.get("counts").numbersAt(k)).sum();
      double complete = bins.numbers("x")[k] == fall || bins.numbers("y")[k] == fall ? 270 : 300;
      if (bins.numbers("z")[k] < 0) {
        assertThat(rows).isEqualTo(complete);
      } else {
        assertThat(rows).isBetween(120.0, 150.0);
      }
    }
  }
}
