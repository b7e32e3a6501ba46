package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.Columns.PAIRS;
import static org.jointdep.Columns.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clusters, weights, counts and time. The long simulations are in java-lab. */
class SamplingDesignTest {
  private static Columns visits(long seed, double within, double between) {
    Columns table = new Columns(240, seed);
    double[] a = table.draw(row -> table.normal());
    double[] b = table.draw(row -> between * a[row] + table.normal());
    double[] own = table.draw(row -> table.normal());
    table.add("g", row -> row % 30);
    table.add("x", row -> a[row % 30] + own[row]);
    table.add("y", row -> b[row % 30] + within * own[row] + table.normal());
    return table;
  }

  @Test
  void clustersHoldTheLevelThatIndependentRowsWouldNot() {
    assertThat(
            Columns.share(
                200,
                seed ->
                    visits(seed, 0, 0).map(PAIRS.withCluster("g")).pair("x", "y").pValue() <= 0.05))
        .isLessThanOrEqualTo(0.07);
    assertThat(
            Columns.share(
                200, seed -> visits(seed, 0, 0).map(PAIRS).pair("x", "y").pValue() <= 0.05))
        .isGreaterThan(0.15);
  }

  @Test
  void withinAndBetweenCanHaveOppositeSigns() {
    Columns table = visits(1, 1, -3);
    table.add("arm", row -> row % 30 % 2);
    table.add("visit", row -> Math.floorDiv(row, 30));
    MapResult map = table.map(PAIRS.withCluster("g"));
    MapResult inside = map.within().orElseThrow();
    MapResult between = map.between().orElseThrow();
    assertThat(map.design().clusters()).hasValue(30);
    assertThat(inside.pair("x", "y").correlation().orElseThrow())
        .isCloseTo(Math.sqrt(0.5), within(0.1));
    assertThat(between.pair("x", "y").shape()).isEqualTo(Shape.FALLING);
    assertThat(inside.columns()).containsExactly("x", "y", "visit");
    assertThat(between.columns()).containsExactly("x", "y", "arm");
    assertThat(between.n()).isEqualTo(30);
    assertThat(table.map(PAIRS.withCluster("g").withStrata("g")).pair("x", "y").pValue())
        .isCloseTo(inside.pair("x", "y").pValue(), within(1e-12));
    assertThat(table.map(Options.defaults().withCluster("g")).index()).isEmpty();
  }

  /** Rows whose product is positive are drawn three times as often, which alone makes a link. */
  @Test
  void weightsUndoAnInformativeSampleOnAnyScale() {
    Columns table = new Columns(3_000, 1);
    double[] x = table.add("x", row -> table.normal());
    double[] y =
        table.add(
            "y", row -> Math.abs(table.normal()) * Math.signum(x[row]) * (row % 4 == 0 ? -1 : 1));
    assertThat(table.map(PAIRS).pairs().get(0).correlation().orElseThrow()).isGreaterThan(0.25);
    double[] w = table.add("w", row -> x[row] * y[row] < 0 ? 3 : 1);
    MapResult map = table.map(PAIRS.withWeights("w"));
    assertThat(map.pairs().get(0).pValue()).isGreaterThan(0.05);
    assertThat(map.pairs().get(0).correlation().orElseThrow()).isCloseTo(0, within(0.06));
    assertThat(map.design().effectiveRows().orElseThrow())
        .isCloseTo(4500.0 * 4500 / 9000, within(1e-6));
    table.add("w", row -> 1e7 * w[row]);
    assertThat(table.map(PAIRS.withWeights("w")).pairs().get(0).pValue())
        .isCloseTo(map.pairs().get(0).pValue(), within(1e-6));
  }

  /** Counts past 100,000 in all are never written out, so they take a route of their own. */
  @ParameterizedTest
  @CsvSource({
    "3, none",
    "2100, none",
    "2100, strata",
    "2100, given",
    "2100, cluster",
    "2100, weights"
  })
  void countsEqualRepeatingTheRows(int most, String more) {
    Columns table = new Columns(120, 1);
    table.add("x", row -> row % 5);
    table.add("y", row -> row % 17 == 0 ? Double.NaN : row % 4);
    table.add("site", row -> row % 3);
    table.add("z", row -> 1 + row % 7);
    double[] counts = table.draw(row -> table.random.nextInt(most));
    int[] rows =
        IntStream.range(0, 120)
            .flatMap(row -> IntStream.range(0, (int) counts[row]).map(k -> row))
            .toArray();
    Columns repeated = new Columns(rows.length, 0);
    table.all.forEach((name, values) -> repeated.add(name, k -> values[rows[k]]));
    table.add("n", row -> counts[row]);
    Options base = PAIRS.withUnordered("site").withInteractions(true);
    Options options =
        Map.of(
                "none",
                base,
                "strata",
                base.withStrata("z"),
                "given",
                base.withGiven("z"),
                "cluster",
                base.withCluster("z"),
                "weights",
                base.withWeights("z"))
            .get(more);
    MapResult expected = repeated.map(options);
    MapResult found = table.map(options.withCounts("n"));
    assertThat(found.n()).isEqualTo(expected.n());
    assertThat(found.test().statistic()).isCloseTo(expected.test().statistic(), within(1e-5));
    assertThat(Math.log(found.interactions().get(0).pValue()))
        .isCloseTo(Math.log(expected.interactions().get(0).pValue()), within(1e-5));
    for (Pair pair : expected.pairs()) {
      Pair ours = found.pair(pair.columns().get(0), pair.columns().get(1));
      assertThat(ours.n()).isEqualTo(pair.n());
      assertThat(Math.log(ours.pValue())).isCloseTo(Math.log(pair.pValue()), within(1e-5));
      assertThat(ours.strengthInterval().orElseThrow().high())
          .isCloseTo(pair.strengthInterval().orElseThrow().high(), within(1e-6));
    }
  }

  /** With equal margins, Sheppard's formula gives ρ = sin(π(2 × 2/3 − 1)/2) = 0.5. */
  @Test
  void aBillionInOneCellWorks() {
    Data data =
        Data.builder()
            .add("x", new double[] {0, 0, 1, 1})
            .add("y", new double[] {0, 1, 0, 1})
            .add("n", new double[] {2e9, 1e9, 1e9, 2e9})
            .build();
    MapResult map = JointDep.dependenceMap(data, Options.defaults().withCounts("n"));
    assertThat(map.rowCount()).isEqualTo(6_000_000_000L);
    assertThat(map.pairs().get(0).correlation().orElseThrow()).isCloseTo(0.5, within(1e-6));
  }

  private static Columns walks(long seed, double lead) {
    Columns table = new Columns(150, seed);
    double[] step = table.draw(row -> table.normal());
    double[] x = table.add("x", row -> step[row]);
    double[] y = table.add("y", row -> table.normal() + (row < 3 ? 0 : lead * step[row - 3]));
    Arrays.parallelPrefix(x, Double::sum);
    Arrays.parallelPrefix(y, Double::sum);
    table.add("t", row -> 1990 + row / 12.0);
    return table;
  }

  @Test
  void groupsThatShareTheirTimesAreSeriesOfTheirOwn() {
    Columns table = new Columns(400, 1);
    table.add("t", row -> Math.floorDiv(row, 2));
    table.add("firm", row -> row % 2);
    double[] x = table.add("x", row -> table.normal());
    table.add("y", row -> (row % 2 == 0 ? x[row] : -x[row]) + table.normal());
    MapResult map = table.map(PAIRS.withTime("t").withBy("firm"));
    assertThat(map.by().values().stream().map(part -> part.pairs().get(0).shape()))
        .containsExactly(Shape.RISING, Shape.FALLING);
  }

  @Test
  void aSeriesIsHighestInTheCategoryThatRaisesIt() {
    for (int seed = 0; seed < 12; seed++) {
      int levels = 2 + 2 * (seed % 2);
      Columns table = new Columns(300, seed);
      table.add("t", row -> row);
      double[] kind = table.add("kind", row -> table.random.nextInt(levels));
      table.add("y", row -> (kind[row] == 1 ? 2 : 0) + table.normal());
      assertThat(table.map(PAIRS.withTime("t").withUnordered("kind")).pairs().get(0).higher())
          .hasValue("1");
    }
  }

  @Test
  void unrelatedWalksAreNotRelatedButALeadIsNamed() {
    assertThat(
            Columns.share(
                100,
                seed ->
                    walks(seed, 0).map(PAIRS.withTime("t").withLags(3)).pairs().get(0).pValue()
                        <= 0.05))
        .isLessThanOrEqualTo(0.085);
    MapResult map = walks(1, 1).map(PAIRS.withTime("t"));
    assertThat(map.design().lags()).hasValue(12);
    assertThat(map.pairs().get(0).lag()).hasValue(3);
    assertThat(map.pairs().get(0).correlation().orElseThrow())
        .isCloseTo(Math.sqrt(0.5), within(0.1));
    assertThat(walks(1, 1).map(PAIRS.withTime("t").withLags(0)).pairs().get(0).pValue())
        .isGreaterThan(0.01);
  }

  @Test
  void noLagCrossesAHoleOrACluster() {
    Columns table = walks(2, 1);
    table.add("x", row -> table.normal());
    table.add("y", row -> row == 0 ? 0 : table.all.get("x")[row - 1] + 0.1 * table.normal());
    table.add("t", row -> row < 70 ? row : row + 5);
    assertThat(table.map(PAIRS.withTime("t")).pairs().get(0))
        .extracting(Pair::n, Pair::lag)
        .containsExactly(148L, OptionalInt.of(1));
    table.add("t", row -> row % 10);
    table.add("g", row -> Math.floorDiv(row, 10));
    assertThat(table.map(PAIRS.withTime("t").withCluster("g")).pairs().get(0).n()).isEqualTo(135);
  }

  @Test
  void rowsWithoutADesignAreDroppedAloud() {
    Columns table = visits(1, 0, 0);
    table.add("w", row -> row < 3 ? Double.NaN : row < 8 ? 0 : 1 + cut(table.normal(), 0));
    MapResult map = table.map(PAIRS.withWeights("w").withCluster("g"));
    assertThat(List.of(map.n(), map.droppedRows())).containsExactly(232, 3);
    assertThat(map.notices())
        .filteredOn(notice -> notice.code().equals("rows_dropped"))
        .singleElement()
        .extracting(Notice::columns)
        .isEqualTo(List.of("w"));
    assertThat(Columns.codes(map)).contains("option_ignored");
    assertThat(map.test().permutations()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "weights, -1, has -1 in row 8",
    "weights, Infinity, in row 8",
    "counts, 2.5, has 2.5 in row 8",
    "time, 4, occurs twice",
    "cluster, 0, give it as strata"
  })
  void badDesignsAreRefusedByName(String option, double value, String message) {
    Columns table = visits(1, 0, 0);
    table.add("d", row -> row == 7 ? value : option.equals("cluster") ? row % 4 : row + 1);
    Options options =
        Map.of(
                "weights",
                PAIRS.withWeights("d"),
                "counts",
                PAIRS.withCounts("d"),
                "time",
                PAIRS.withTime("d"),
                "cluster",
                PAIRS.withCluster("d"))
            .get(option);
    assertThatThrownBy(() -> table.map(options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'d'", message);
    assertThatThrownBy(() -> JointDep.aukIndex(table.data(), options))
        .hasMessageContainingAll(option, "independent rows");
  }
}
