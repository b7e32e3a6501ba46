package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.DependenceResult.Lead;
import org.junit.jupiter.api.Test;

class DependenceTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final Options FEW = DEFAULTS.withPermutations(99);

  @Test
  void irisShowsItsRealLinksAndNoOthers() {
    Csv iris = Csv.read("fixtures/iris.csv");
    List<String> sepals = iris.header().subList(0, 2);
    DependenceResult within =
        JointDep.dependenceTest(withText(iris, sepals, "Species"), DEFAULTS.withStrata("Species"));
    assertThat(within.pValue()).isEqualTo(0.001);
    assertThat(within.pFormula()).isLessThan(1e-9);
    assertThat(within.leads()).containsExactly(new Lead(sepals, "trend", 1));
    assertThat(within.summary()).contains("Sepal.Width", "Species");

    Data.Builder noisy = Data.builder().add("noise", Samples.normal(150, 1, 0, 1)[0]);
    iris.header().subList(0, 4).forEach(name -> noisy.add(name, iris.numbers(name)));
    assertThat(JointDep.dependenceTest(noisy.build(), DEFAULTS.withY("noise")).pValue())
        .isGreaterThan(0.1);
    assertThat(JointDep.dependenceTest(noisy.build(), FEW).pValueAtFloor()).isTrue();
  }

  @Test
  void aLinkThatSitesExplainVanishesWithinThem() {
    Data data = withText(Csv.read("fixtures/inputs/grouped-sites.csv"), List.of("x", "y"), "site");
    Options pooled = DEFAULTS.withGroups(List.of(List.of("x"), List.of("y")));
    assertThat(JointDep.dependenceTest(data, pooled).pValue()).isEqualTo(0.001);
    assertThat(JointDep.dependenceTest(data, DEFAULTS.withStrata("site")).pValue())
        .isGreaterThan(0.1);
    DependenceResult given = JointDep.dependenceTest(data, DEFAULTS.withGiven("site"));
    assertThat(given.pValue()).isGreaterThan(0.1).isEqualTo(given.pFormula());
    assertThat(given.permutations()).isZero();
  }

  /** R 4.2.2's fisher.test(matrix(c(7, 3, 2, 8), 2)) gives 0.06977851869. */
  @Test
  void aFourfoldTableGetsFishersExactPValue() {
    double[] x = IntStream.range(0, 20).mapToDouble(row -> row < 10 ? 0 : 1).toArray();
    double[] y = IntStream.range(0, 20).mapToDouble(r -> r < 7 || r > 17 ? 0 : 1).toArray();
    assertThat(
            JointDep.dependenceTest(Data.ofColumns(x, y), DEFAULTS.withPermutations(40_000))
                .pValue())
        .isCloseTo(0.06977851869, within(0.004));
  }

  @Test
  void leadsNameTheColumnsAndThePattern() {
    for (int n : new int[] {300, 20_000}) {
      assertThat(lead(n, (x, z) -> -x)).isEqualTo(new Lead(List.of("V1", "V4"), "trend", -1));
      assertThat(lead(n, (x, z) -> x * x)).isEqualTo(new Lead(List.of("V1", "V4"), "curve", 0));
      assertThat(lead(n, (x, z) -> x * z))
          .isEqualTo(new Lead(List.of("V1", "V2", "V4"), "twist", 0));
    }
  }

  @Test
  void oppositeTrendsInTwoStrataAreFound() {
    double[][] x = Samples.normal(200, 3, 0, 5);
    Arrays.setAll(x[2], row -> row % 2);
    Arrays.setAll(x[1], row -> x[1][row] + (row % 2 - 0.5) * x[0][row]);
    DependenceResult result = JointDep.dependenceTest(Data.ofColumns(x), FEW.withStrata("V3"));
    assertThat(result.pValueAtFloor()).isTrue();
    assertThat(result.leads().get(0).view()).isEqualTo("strata");
  }

  /** Coarse columns, so that many rows and levels look alike. */
  @Property(tries = 60, seed = "2718")
  void nothingDependsOnRowOrderThreadsOrTheNamesOfLevels(
      @ForAll @IntRange(min = 0, max = 4) int design, @ForAll boolean gaps, @ForAll long seed) {
    Random random = new Random(seed);
    int[] levels = {3, 4, 3, 2, 5};
    double[][] x = new double[5][60];
    double[][] renamed = new double[5][60];
    for (int j = 0; j < x.length; j++) {
      for (int row = 0; row < 60; row++) {
        int level = j == 0 || j == 4 ? row % levels[j] : random.nextInt(levels[j]);
        boolean gap = gaps && j < 4 && random.nextInt(10) == 0;
        x[j][row] = gap ? Double.NaN : level;
        renamed[j][row] =
            gap || j == 2 ? x[j][row] : (levels[j] - level) % levels[j] + (level == 0 ? 9 : 0);
      }
    }
    Options plain = FEW.withUnordered("V1", "V2", "V4", "V5");
    Options options =
        List.of(
                plain,
                plain.withY("V1", "V3"),
                plain.withStrata("V5"),
                plain.withStrata("V5", "V1").withY("V2"),
                plain.withGiven("V5"))
            .get(design);
    DependenceResult one = JointDep.dependenceTest(Data.ofColumns(x), options.withThreads(1));
    DependenceResult other =
        JointDep.dependenceTest(
            Data.ofColumns(Samples.shuffleRows(renamed, seed)), options.withThreads(3));
    double rounding = options.given().isEmpty() ? 0 : 1e-8;
    assertThat(other.pValue()).isCloseTo(one.pValue(), within(rounding));
    assertThat(other.statistic()).isCloseTo(one.statistic(), within(rounding));
  }

  /** A fixed seed must not meet the rows in an order that their values decide. */
  @Test
  void tiedGroupsHoldTheirLevelAtTheDefaultSeed() {
    Options options = DEFAULTS.withPermutations(9).withY("V3").withThreads(1);
    long rejected =
        IntStream.range(0, 1000)
            .mapToObj(k -> Data.ofColumns(Samples.fiveLevel(Samples.normal(30, 3, 0, k))))
            .filter(data -> JointDep.dependenceTest(data, options).pValue() <= 0.1)
            .count();
    assertThat(rejected).isBetween(70L, 130L);
  }

  @Test
  void theFormulaTakesOverUnlessPermutationsAreSet() {
    Data wide = Data.ofColumns(Samples.normal(100, 60, 0, 1));
    DependenceResult formula = JointDep.dependenceTest(wide);
    assertThat(formula.permutations()).isZero();
    assertThat(formula.pValue()).isEqualTo(formula.pFormula());
    assertThat(JointDep.dependenceTest(wide, DEFAULTS.withPermutations(9)).permutations())
        .isEqualTo(9);
    assertThat(JointDep.dependenceTest(Csv.liver()).permutations()).isEqualTo(999);
  }

  @Test
  void gapsCostOnlyTheirOwnPairs() {
    double[][] x = Samples.normal(90, 3, 0.9, 2);
    for (int row = 0; row < 90; row++) {
      x[row % 3][row] = Double.NaN;
    }
    x[1][0] = Double.NaN;
    Data data = Data.ofColumns(x);
    DependenceResult result = JointDep.dependenceTest(data, FEW);
    assertThat(List.of(result.n(), result.droppedRows())).containsExactly(89, 1);
    assertThat(result.pValueAtFloor()).isTrue();
    refused(data, DEFAULTS.withMissing(Missing.DROP), "after dropping 90");
    refused(data, DEFAULTS.withMissing(Missing.ERROR), "missing value in row 1");
  }

  @Test
  void columnsThatCanShowNothingAreLeftOutUnlessNamed() {
    double[][] x = Samples.normal(40, 5, 0, 1);
    Arrays.fill(x[2], 1);
    Arrays.setAll(x[3], row -> row % 4);
    Arrays.setAll(x[4], row -> row % 2);
    Data data = Data.ofColumns(x);
    DependenceResult result = JointDep.dependenceTest(data, FEW.withStrata("V4"));
    assertThat(result.columns()).containsExactly("V1", "V2");
    assertThat(String.join(" ", result.warnings())).contains("'V3'", "'V5'", "in each stratum");
    refused(data, DEFAULTS.withY("V3"), "'V3' is constant");
    refused(data, DEFAULTS.withY("V5").withStrata("V4"), "'V5' is constant in each stratum");
  }

  @Test
  void senselessQuestionsAreRefused() {
    Data data = Data.ofColumns(Samples.normal(30, 3, 0, 1));
    List<List<String>> two = List.of(List.of("V1"), List.of("V2"));
    refused(data, DEFAULTS.withY("V3").withGroups(two), "y or groups, not both");
    refused(data, DEFAULTS.withGroups(two.subList(0, 1)), "two or more groups");
    refused(data, DEFAULTS.withGroups(List.of(List.of("V1"), List.of("V1"))), "twice in groups");
    refused(data, DEFAULTS.withY("V1").withGiven("V1"), "in both y and given");
    refused(data, DEFAULTS.withY("V1", "V2", "V3"), "No column is left");
    refused(data, DEFAULTS.withY("V9"), "V9");
    refused(data, DEFAULTS.withGiven("V1", "V2"), "besides strata and given");
    refused(data, DEFAULTS.withStrata("V1"), "alone in its stratum");
    refused(Data.ofColumns(new double[5_001][3]), DEFAULTS, "at most 5,000");
  }

  @Test
  void longRunsReportProgressAndCanBeCancelled() {
    List<String> heard = new CopyOnWriteArrayList<>();
    Options options =
        DEFAULTS
            .withPermutations(5_000_000)
            .withProgress((stage, fraction) -> heard.add(stage))
            .withCancellation(() -> heard.contains("Shuffling"));
    assertThatThrownBy(() -> JointDep.dependenceTest(Csv.liver(), options))
        .isInstanceOf(CancellationException.class);
  }

  private static Lead lead(int n, DoubleBinaryOperator signal) {
    double[][] x = Samples.normal(n, 4, 0, 7);
    Arrays.setAll(x[3], row -> 0.3 * x[3][row] + signal.applyAsDouble(x[0][row], x[1][row]));
    return JointDep.dependenceTest(Data.ofColumns(x), DEFAULTS.withPermutations(1)).leads().get(0);
  }

  private static Data withText(Csv csv, List<String> numbers, String text) {
    Data.Builder builder = Data.builder();
    numbers.forEach(name -> builder.add(name, csv.numbers(name)));
    int at = csv.header().indexOf(text);
    return builder
        .add(text, csv.rows().stream().map(row -> row.get(at)).toArray(String[]::new))
        .build();
  }

  private static void refused(Data data, Options options, String reason) {
    assertThatThrownBy(() -> JointDep.dependenceTest(data, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
