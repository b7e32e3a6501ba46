package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.jointdep.internal.study.LargeStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes are held to the map of the same rows in memory. */
class LargeStudyTest {
  private static final int ROWS = 40_000;
  private static final Options QUICK = Options.defaults().withIndex(false).withInteractions(false);
  private static final List<String> SCALE = List.of("never", "sometimes", "often", "always");

  private final Random random = new Random(1);

  /** Sorted, skewed, tied, with words, and with gaps that depend on another column. */
  private ChunkedTable mixed() {
    ChunkedTable table = new ChunkedTable(ROWS);
    double[] z = random.doubles(ROWS).map(u -> random.nextGaussian()).sorted().toArray();
    table.numbers("x", row -> 1.7e9 + z[row]);
    table.numbers("skewed", row -> Math.exp(8 * (z[row] + random.nextGaussian())));
    table.numbers("curved", row -> z[row] * z[row] + random.nextGaussian());
    table.numbers("zeros", row -> Math.max(0, z[row] + random.nextGaussian() - 2));
    table.numbers("gappy", row -> z[row] < 0.5 ? Double.NaN : z[row] + random.nextGaussian());
    table.numbers("noise", row -> row % 9 == 0 ? -999 : random.nextGaussian());
    table.words("habit", row -> SCALE.get((int) Math.min(3, Math.abs(z[row] + noise(1) + 1))));
    table.words("site", row -> row % 50 == 0 ? null : site(z[row] + noise(2)));
    return table;
  }

  private double noise(double sd) {
    return sd * random.nextGaussian();
  }

  private static String site(double value) {
    return value < -1 ? "Oslo" : value < 0 ? "Cork" : value < 1.5 ? "Lima" : "Baku";
  }

  private static MapResult agree(ChunkedTable table, Options options) {
    MapResult found = LargeStudy.map(table, options);
    MapResult expected = JointDep.dependenceMap(table.whole(), options.withPermutations(19));
    assertThat(found.kinds()).isEqualTo(expected.kinds());
    assertThat(found.rowCount()).isEqualTo(expected.n());
    assertThat(found.droppedRows()).isEqualTo(expected.droppedRows());
    assertThat(found.notes()).containsAll(expected.notes());
    assertThat(found.pairs()).hasSameSizeAs(expected.pairs());
    for (Pair pair : expected.pairs()) {
      Pair ours = found.pair(pair.columns().get(0), pair.columns().get(1));
      String both = ours + " against " + pair;
      assertThat(ours.n()).as(both).isEqualTo(pair.n());
      assertThat(ours.strength()).as(both).isCloseTo(pair.strength(), within(0.005));
      assertThat(width(ours)).as(both).isCloseTo(width(pair), within(0.03 * width(pair)));
      if (pair.pValue() > 0.001) {
        assertThat(ours.pValue()).as(both).isCloseTo(pair.pValue(), within(0.05));
      } else if (pair.strength() > 0.1) {
        assertThat(ours.shape()).as(both).isEqualTo(pair.shape());
      }
    }
    return found;
  }

  private static double width(Pair pair) {
    return pair.interval().map(interval -> interval.high() - interval.low()).orElse(0.0);
  }

  @Test
  void mixedColumnsAgreeWithTheMapInMemory() {
    MapResult found = agree(mixed(), QUICK.withNa("-999"));
    assertThat(found.kinds()).containsEntry("habit", "ordered").containsEntry("site", "unordered");
    assertThat(found.summary()).contains("go by strength");
  }

  @Test
  void outcomesStrataAndDroppedRowsAgree() {
    ChunkedTable table = mixed();
    agree(table, QUICK.withY("curved").withMissing(Missing.DROP));
    agree(table, QUICK.withStrata("site"));
    table.numbers("ward", row -> random.nextInt(40));
    agree(table, QUICK.withStrata("habit").withUnordered("ward").withY("site", "gappy"));
  }

  /** With at most 512 values a column has the same bins either way, so only rounding is left. */
  @ParameterizedTest
  @CsvSource({"plain", "strata", "y", "weights", "cluster", "counts", "all"})
  void equalBinsAgreeToRounding(String question) {
    ChunkedTable table = new ChunkedTable(22_000);
    double[] z = table.numbers("x", row -> Math.rint(50 * noise(1)));
    table.numbers(
        "gappy",
        row ->
            row % 7 == 0 && !question.matches("weights|all")
                ? Double.NaN
                : Math.rint(0.001 * z[row] + noise(3)));
    table.numbers("rare", row -> random.nextInt(300) == 0 ? 1 : 0);
    table.words("site", row -> site(0.0005 * z[row] + noise(1)));
    table.numbers("ward", row -> 1 + random.nextInt(9));
    Options options =
        switch (question) {
          case "strata" -> QUICK.withStrata("ward");
          case "y" -> QUICK.withY("x");
          case "weights" -> QUICK.withWeights("ward");
          case "cluster" -> QUICK.withCluster("ward");
          case "counts" -> QUICK.withCounts("ward");
          case "all" ->
              QUICK.withWeights("ward").withCluster("subject").withStrata("site").withY("x");
          default -> QUICK;
        };
    if (question.equals("all")) {
      table.words("subject", row -> "s" + row % 700);
    }
    MapResult found = LargeStudy.map(table, options.withDirect(false));
    MapResult expected =
        JointDep.dependenceMap(table.whole(), options.withDirect(false).withPermutations(1));
    assertThat(found.rowCount()).isEqualTo(expected.rowCount());
    assertThat(found.design().clusters()).isEqualTo(expected.design().clusters());
    assertThat(found.within().isPresent()).isEqualTo(expected.within().isPresent());
    assertThat(Math.log(found.test().pValue()))
        .isCloseTo(Math.log(expected.test().pFormula()), within(1e-4));
    for (Pair pair : expected.pairs()) {
      Pair ours = found.pair(pair.columns().get(0), pair.columns().get(1));
      assertThat(Math.log(ours.pValue()))
          .as(ours + " against " + pair)
          .isCloseTo(Math.log(pair.pValue()), within(1e-5));
      assertThat(ours.strength()).isCloseTo(pair.strength(), within(1e-6));
      assertThat(width(ours)).isCloseTo(width(pair), within(1e-6));
      assertThat(ours.spearman().orElse(0)).isCloseTo(pair.spearman().orElse(0), within(1e-9));
    }
  }

  @Test
  void theSampleGivesTheIndexTheInteractionsAndThePlots() {
    ChunkedTable table = new ChunkedTable(ROWS);
    double[] a = table.numbers("a", row -> noise(1));
    double[] b = table.numbers("b", row -> noise(1));
    table.numbers("c", row -> a[row] * b[row] + noise(1));
    MapResult found = LargeStudy.map(table, Options.defaults());
    assertThat(found.index().orElseThrow().n()).isEqualTo(10_000);
    assertThat(found.interactions().get(0).n()).isEqualTo(20_000);
    assertThat(found.interactions().get(0).pAdjusted()).isLessThan(1e-6);
    assertThat(found.notes().toString()).contains("random sample of at most 20,000 rows");
    assertThat(found.fields().members("_plots").integer("of")).isEqualTo(ROWS);
  }

  @Test
  void valuesThatTheSampleMissesStillCount() {
    ChunkedTable table = new ChunkedTable(200_000);
    table.numbers("x", row -> noise(1));
    for (int k = 0; k < 4; k++) {
      int offset = k;
      table.numbers("event" + k, row -> row % 50_000 == offset ? 1 : 0);
    }
    table.words("answer", row -> row == 77 ? "Oslo" : row % 2 == 0 ? "Cork" : "Lima");
    table.numbers("sparse", row -> row % 10_000 == 0 ? noise(1) : Double.NaN);
    MapResult found = LargeStudy.map(table, Options.defaults());
    assertThat(found.d()).isEqualTo(7);
    assertThat(found.kinds()).containsEntry("answer", "unordered");
    assertThat(found.pair("x", "sparse").n()).isEqualTo(20);
    assertThat(found.pair("event1", "sparse").pValue()).isNaN();
  }

  @Test
  void thePartsChangeNoPair() {
    ChunkedTable table = mixed();
    MapResult three = LargeStudy.map(table, QUICK);
    table.parts = 11;
    MapResult eleven = LargeStudy.map(table, QUICK);
    assertThat(eleven.pairs()).isEqualTo(three.pairs());
    assertThat(eleven.test().statistic()).isCloseTo(three.test().statistic(), within(1e-6));
  }

  @Test
  void theTestOfGroupsAgreesAndReadsOnlyTheirColumns() {
    ChunkedTable table = mixed();
    table.words("key", row -> "k" + row);
    table.numbers("coin", row -> random.nextInt(2));
    Options options =
        Options.defaults()
            .withGroups(List.of(List.of("x", "skewed", "gappy"), List.of("noise", "coin")))
            .withStrata("site");
    DependenceResult expected =
        JointDep.dependenceTest(table.whole(), options.withPermutations(19));
    DependenceResult found = LargeStudy.test(table, options);
    assertThat(found.permutations()).isZero();
    assertThat(found.pValue()).isCloseTo(expected.pFormula(), within(0.05));
  }

  @Test
  void aTableThatTheSampleHoldsIsMappedInMemory() {
    ChunkedTable table = new ChunkedTable(300);
    double[] x = table.numbers("x", row -> noise(1));
    table.words("site", row -> site(x[row] + noise(1)));
    MapResult expected = JointDep.dependenceMap(table.whole());
    MapResult found = LargeStudy.map(table, Options.defaults());
    assertThat(found.pairs()).isEqualTo(expected.pairs());
    assertThat(found.test().pValue()).isEqualTo(expected.test().pValue());
  }

  @Test
  void whatIsUnsupportedIsRefusedBeforeAnyPass() {
    ChunkedTable table = mixed();
    refused(table, QUICK.withGiven("x"), "cannot take given");
    refused(table, QUICK.withPermutations(99), "Leave permutations unset");
    refused(table, QUICK.withY("z"), "y names 'z'");
    refused(table, QUICK.withLevels("z", "a", "b"), "levels names 'z'");
    refused(table, QUICK.withY("x").withStrata("x"), "only one part");
    assertThat(table.passes).isZero();
  }

  @Test
  void whatTheRowsShowIsRefusedByName() {
    ChunkedTable table = mixed();
    refused(table, QUICK.withMissing(Missing.ERROR), "'gappy' has a missing value");
    refused(table, QUICK.withStrata("x"), "'x' has more than 10,000 different labels");
    table.numbers("ward", row -> random.nextInt(100));
    refused(table, QUICK.withStrata("ward", "site"), "more than 200 strata");
    double[] moving = table.numbers("moving", row -> noise(1));
    table.afterPass = () -> moving[0] = table.passes % 2 == 0 ? 9 : -9;
    refused(table, QUICK, "changed between two passes");
    table.words("key", row -> "k" + row);
    refused(table, QUICK, "'key' has more than 10,000 different labels");
  }

  private static void refused(ChunkedTable table, Options options, String message) {
    assertThatThrownBy(() -> LargeStudy.map(table, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
