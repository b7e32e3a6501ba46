package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One pair's numbers. Values from R are by R 4.2.2 with psych 2.2.9, on cut-normals.csv. */
class MapPairsTest {
  static final Options PAIRS =
      Options.defaults().withIndex(false).withInteractions(false).withPermutations(1);

  private static final Csv CUT = Csv.read("fixtures/cut-normals.csv");

  static Pair pair(double[] x, double[] y) {
    return JointDep.dependenceMap(Data.ofColumns(x, y), PAIRS).pairs().get(0);
  }

  private static Pair cut(Options options, String... columns) {
    return JointDep.dependenceMap(CUT.data(List.of(columns)), options).pairs().get(0);
  }

  /** Two binary columns, from the cells 00, 01, 10 and 11. */
  private static Pair table(int... cells) {
    int[] rows =
        IntStream.range(0, 4).flatMap(k -> IntStream.generate(() -> k).limit(cells[k])).toArray();
    return pair(
        Arrays.stream(rows).mapToDouble(k -> k >> 1).toArray(),
        Arrays.stream(rows).mapToDouble(k -> k & 1).toArray());
  }

  /** polychoric(table, correct = 0), polyserial and cor: other estimates of the same number. */
  @ParameterizedTest
  @CsvSource({
    "five, skewed, 0.7767787",
    "five, binary, 0.5578731",
    "skewed, even, -0.456818",
    "x, five, 0.7269785",
    "y, skewed, -0.650671",
    "x, binary, 0.5749938",
    "y, even, 0.3148382",
    "x, y, -0.617928"
  })
  void correlationsAreNearThoseOfPsych(String one, String other, double expected) {
    Pair pair = cut(PAIRS, one, other);
    assertThat(pair.correlation().orElseThrow()).isCloseTo(expected, within(0.015));
    assertThat(pair.strength()).isCloseTo(Math.abs(expected), within(0.02));
    assertThat(pair.shape()).isEqualTo(expected > 0 ? Shape.RISING : Shape.FALLING);
  }

  /** tetrachoric and fisher.test. */
  @ParameterizedTest
  @CsvSource({
    "binary, even, -0.2294982, 1.387691436e-05",
    "binary, rare, 0.5519517, 6.65692739e-18",
    "even, rare, -0.3427139, 5.076471814e-07"
  })
  void twoByTwoTablesHaveTheTetrachoricAndFishersTail(
      String one, String other, double rho, double p) {
    Pair pair = cut(PAIRS, one, other);
    assertThat(pair.correlation().orElseThrow()).isCloseTo(rho, within(1e-4));
    assertThat(pair.pValue()).isCloseTo(p, withinPercentage(1e-6));
    assertThat(cut(PAIRS.withUnordered(one), one, other).pValue())
        .isCloseTo(p, withinPercentage(1e-6));
  }

  /** Cut at the medians, ρ = cos(π × the share of rows that disagree), by Sheppard's formula. */
  @ParameterizedTest
  @CsvSource({"400", "200", "50", "10", "3", "490", "497"})
  void sheppardsFormulaHoldsUpToTheStrongestLinks(int apart) {
    assertThat(table(500 - apart, apart, apart, 500 - apart).correlation().orElseThrow())
        .isCloseTo(Math.cos(Math.PI * apart / 500), within(1e-5));
  }

  @Test
  void anEmptyCellOfRareEventsIsNoPerfectLink() {
    Pair rare = table(75, 15, 10, 0);
    assertThat(rare.shape()).isEqualTo(Shape.NONE);
    assertThat(rare.correlation().orElseThrow()).isBetween(-0.6, -0.2);
    assertThat(rare.interval().orElseThrow().low()).isEqualTo(-1);
    assertThat(rare.interval().orElseThrow().high()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"3, -1", "5, 0", "30, 0.97", "5000, 0.999"})
  void aPerfectLinkIsOneWithAnIntervalThatSuitsTheRows(int n, double least) {
    double[] x = Samples.normal(n, 1, 0, 1)[0];
    Pair pair = pair(x, Arrays.stream(x).map(v -> -Math.exp(v)).toArray());
    assertThat(pair.correlation()).hasValue(-1);
    assertThat(pair.strength()).isEqualTo(1);
    assertThat(pair.interval().orElseThrow().low()).isEqualTo(-1);
    assertThat(-pair.interval().orElseThrow().high())
        .isGreaterThanOrEqualTo(least)
        .isLessThan(n > 5 ? 1 : 0.9);
  }

  @Test
  void columnsThatAlmostSeparateKeepANarrowInterval() {
    double[] x = IntStream.range(0, 32).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(v -> v < 10 || v == 11 ? 0 : v < 18 ? 1 : 2).toArray();
    assertThat(pair(x, y).interval().orElseThrow().low()).isBetween(0.85, 0.99);
  }

  @Test
  void forNormalDataTheIntervalIsFishers() {
    double[][] x = Samples.normal(20_000, 2, 0.6, 3);
    Pair pair = JointDep.dependenceMap(Data.ofColumns(x), PAIRS.withConfidence(0.9)).pairs().get(0);
    Interval interval = pair.interval().orElseThrow();
    assertThat(interval.high() - interval.low())
        .isCloseTo(2 * 1.644854 * (1 - 0.36) / Math.sqrt(20_000), withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "parabola, CURVED, 0.99, 1",
    "wave, CURVED, 0.9, 0.96",
    "circle, PATTERN, 0.97, 1",
    "common scale, SPREAD, 0.08, 0.3",
    "fan, CURVED, 0.15, 0.5",
    "checkerboard, PATTERN, 0.5, 1"
  })
  void shapesAreNamedAndMeasured(String name, Shape shape, double least, double most) {
    Random random = new Random(5);
    double[] x = random.doubles(2_000).toArray();
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      double u = x[i];
      y[i] =
          switch (name) {
            case "parabola" -> (u - 0.5) * (u - 0.5);
            case "wave" -> Math.sin(6 * Math.PI * u);
            case "circle" -> Math.sin(2 * Math.PI * u);
            case "fan", "common scale" -> (0.4 + u) * random.nextGaussian();
            default -> 2 * random.nextInt(2) + (int) (4 * u) % 2 + random.nextDouble();
          };
      x[i] =
          switch (name) {
            case "circle" -> Math.cos(2 * Math.PI * u);
            case "common scale" -> (0.4 + u) * random.nextGaussian();
            default -> u;
          };
    }
    assertThat(pair(x, y).shape()).isEqualTo(shape);
    assertThat(pair(x, y).strength()).isBetween(least, most);
    assertThat(pair(y, x).strength()).isCloseTo(pair(x, y).strength(), within(1e-6));
  }

  /** A curve's view leads here, and its canonical correlation must not pass for a larger ρ. */
  @Test
  void aCutNormalsStrengthIsItsCorrelationWhicheverViewLeads() {
    double[][] x = Samples.normal(50_000, 2, 0.9, 4);
    Pair pair = pair(x[0], Arrays.stream(x[1]).map(z -> z > 0.6 ? 1 : 0).toArray());
    assertThat(pair.strength()).isCloseTo(0.9, within(0.01));
  }

  /** cancor of the two factors' contrasts is 0.6917795494; each has four. */
  @Test
  void unorderedColumnsHaveTheStrengthOfOrderedOnesAndNoSign() {
    Pair pair = cut(PAIRS.withUnordered("five", "skewed"), "five", "skewed");
    assertThat(pair.strength()).isCloseTo(cut(PAIRS, "five", "skewed").strength(), within(0.01));
    assertThat(pair.shape()).isEqualTo(Shape.CATEGORIES);
    assertThat(pair.correlation()).isEmpty();
    assertThat(pair.interval()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"nothing", "strata", "given"})
  void theOrderOfAnUnorderedColumnsLevelsPlaysNoPart(String allowing) {
    Pair[] both = new Pair[2];
    for (int k = 0; k < 2; k++) {
      int factor = 1 + k;
      Data.Builder data = Data.builder().add("y", CUT.numbers("y"));
      data.add("a", Arrays.stream(CUT.numbers("skewed")).map(v -> factor * v % 5).toArray());
      Options options = PAIRS.withUnordered("a");
      if (!allowing.equals("nothing")) {
        data.add("z", CUT.numbers("five"));
        options = allowing.equals("given") ? options.withGiven("z") : options.withStrata("z");
      }
      both[k] = JointDep.dependenceMap(data.build(), options).pairs().get(0);
    }
    assertThat(both[1].pValue())
        .isCloseTo(both[0].pValue(), withinPercentage(1e-5))
        .isLessThan(1e-6);
    assertThat(both[1].strength()).isCloseTo(both[0].strength(), within(1e-7));
  }

  @Test
  void twoStrayRowsDoNotMakeUnorderedColumnsStronglyRelated() {
    double[] x = IntStream.range(0, 92).mapToDouble(i -> i < 90 ? i % 3 : i).toArray();
    double[] y = IntStream.range(0, 92).mapToDouble(i -> i < 90 ? i / 30 : i).toArray();
    MapResult map = JointDep.dependenceMap(Data.ofColumns(x, y), PAIRS.withUnordered("V1", "V2"));
    assertThat(map.pairs().get(0).strength()).isLessThan(0.2);
  }

  /** Pooling moves a rare level to the end, and must move its rows with it. */
  @ParameterizedTest
  @CsvSource({"0", "1", "2"})
  void oneRareLevelMayStandAnywhere(int rare) {
    double[] x =
        IntStream.range(0, 43).mapToDouble(i -> (i < 40 ? rare + 1 + i % 2 : rare) % 3).toArray();
    double[] y = IntStream.range(0, 43).mapToDouble(i -> (i < 40 ? i / 2 : i) % 3).toArray();
    MapResult map = JointDep.dependenceMap(Data.ofColumns(x, y), PAIRS.withUnordered("V1", "V2"));
    assertThat(map.pairs().get(0).pValue()).isGreaterThan(0.9);
  }

  /** mantelhaen.test(table(binary, even, five), exact = TRUE). */
  @Test
  void insideStrataBinaryColumnsHaveTheExactConditionalTest() {
    assertThat(
            JointDep.dependenceTest(
                    CUT.data(List.of("binary", "even", "five")), PAIRS.withStrata("five"))
                .parts()
                .get("trend"))
        .isCloseTo(0.30121923865, within(1e-8));
  }

  /** With all correlations 0.5, the partial correlation given k others is 1/(2 + k). */
  @ParameterizedTest
  @CsvSource({"1", "3"})
  void givenColumnsLeaveThePartialCorrelation(int k) {
    Data data = Data.ofColumns(Samples.normal(20_000, 2 + k, 0.5, 6));
    String[] given = data.columns().stream().skip(2).toArray(String[]::new);
    MapResult map = JointDep.dependenceMap(data, PAIRS.withGiven(given));
    assertThat(map.pairs().get(0).correlation().orElseThrow())
        .isCloseTo(1.0 / (2 + k), within(0.02));
    assertThat(map.warnings()).anyMatch(warning -> warning.contains("assumes"));
  }
}
