package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.MapPairsTest.PAIRS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The map of a whole table. */
class MapTableTest {
  /** Linked columns that are in turn continuous, rounded, five-level and binary. */
  private static double[][] mixed(int n, int d, double gaps, long seed) {
    double[][] x = Samples.normal(n, d, 0.4, seed);
    Random random = new Random(seed);
    for (int j = 0; j < d; j++) {
      for (int i = 0; i < n; i++) {
        double z = x[j][i];
        double[] kinds = {
          z, Math.rint(10 * z), Math.rint(Math.max(-2, Math.min(2, z))), z > 0.3 ? 1 : 0
        };
        x[j][i] = j % 3 == 1 && random.nextDouble() < gaps ? Double.NaN : kinds[j % 4];
      }
    }
    return x;
  }

  private static double[] rows(double[] column, List<Integer> rows) {
    return rows.stream().mapToDouble(i -> column[i]).toArray();
  }

  private static List<Object> own(Pair pair) {
    return List.of(pair.n(), pair.strength(), pair.correlation(), pair.interval(), pair.pValue());
  }

  /** The sizes reach the kernel with one tile and with several, the tables, and the bins. */
  @ParameterizedTest
  @CsvSource({"101, 230, 0", "430, 60, 0.2", "3001, 50, 0.1"})
  void aPairsNumbersAreThoseOfItsCompleteRowsAlone(int n, int d, double gaps) {
    double[][] x = mixed(n, d, gaps, 1);
    MapResult map = JointDep.dependenceMap(Data.ofColumns(x), PAIRS.withThreads(3));
    Random random = new Random(2);
    for (int k = 0; k < 60; k++) {
      int j = 1 + random.nextInt(d - 1);
      int i = random.nextInt(j);
      List<Integer> complete =
          IntStream.range(0, n)
              .filter(row -> !Double.isNaN(x[i][row] + x[j][row]))
              .boxed()
              .toList();
      assertThat(own(map.pair("V" + (j + 1), "V" + (i + 1))))
          .isEqualTo(own(MapPairsTest.pair(rows(x[i], complete), rows(x[j], complete))));
    }
  }

  @ParameterizedTest
  @CsvSource({"nothing, 70", "strata, 8", "given, 8"})
  void threadsAndTheOrderOfRowsChangeNoDigit(String allowing, int d) {
    double[][] x = mixed(700, d, 0.1, 3);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 700).boxed().toList());
    Collections.shuffle(order, new Random(4));
    double[][] shuffled = Arrays.stream(x).map(c -> rows(c, order)).toArray(double[][]::new);
    Options options = PAIRS.withInteractions(true).withUnordered("V7");
    options = allowing.equals("strata") ? options.withStrata("V3") : options;
    options = allowing.equals("given") ? options.withGiven("V2", "V3") : options;
    MapResult one = JointDep.dependenceMap(Data.ofColumns(x), options.withThreads(1));
    MapResult other = JointDep.dependenceMap(Data.ofColumns(shuffled), options.withThreads(4));
    assertThat(other.pairs()).isEqualTo(one.pairs());
    assertThat(other.interactions()).isEqualTo(one.interactions()).isNotEmpty();
    assertThat(other.order()).isEqualTo(one.order());
  }

  @Test
  void withOutcomesOnlyThePairsThatCrossRemain() {
    Data data = Data.ofColumns(Samples.normal(60, 40, 0.3, 5));
    List<String> y = IntStream.range(0, 17).mapToObj(k -> "V" + (2 * k + 2)).toList();
    MapResult all = JointDep.dependenceMap(data, PAIRS);
    MapResult map =
        JointDep.dependenceMap(data, PAIRS.withY(y.toArray(String[]::new)).withInteractions(true));
    assertThat(map.pairs()).hasSize(17 * 23);
    assertThat(map.interactionsTested()).isEqualTo(17 * 253 + 23 * 136);
    assertThat(map.order().subList(0, 17)).isEqualTo(y);
    for (Pair pair : map.pairs()) {
      assertThat(pair.columns().stream().filter(y::contains)).hasSize(1);
      assertThat(pair.strength())
          .isCloseTo(
              all.pair(pair.columns().get(0), pair.columns().get(1)).strength(), within(1e-6));
    }
    assertThatThrownBy(() -> map.pair("V1", "V3")).isInstanceOf(InputException.class);
  }

  @Test
  void theGappyTableRanksItsOneLinkFirst() {
    Csv wide = Csv.read("fixtures/inputs/wide-missing.csv");
    Csv alone = Csv.read("fixtures/inputs/wide-missing.pair.csv");
    MapResult map = JointDep.dependenceMap(wide.data(wide.header()));
    assertThat(map.pairs().get(0).columns()).containsExactly("m01", "m02");
    assertThat(own(map.pairs().get(0)))
        .isEqualTo(own(MapPairsTest.pair(alone.numbers("m01"), alone.numbers("m02"))));
    assertThat(map.pairsRelated()).isEqualTo(1);
    assertThat(map.index()).isEmpty();
    assertThat(map.summary()).contains("m01");
  }

  @Test
  void theTestAndTheIndexAreThoseOfTheirOwnFunctions() {
    MapResult map = JointDep.dependenceMap(Csv.liver(), Options.defaults().withTop(2));
    assertThat(map.test().statistic()).isEqualTo(JointDep.dependenceTest(Csv.liver()).statistic());
    assertThat(map.index().orElseThrow().interval())
        .isEqualTo(JointDep.aukIndex(Csv.liver()).interval());
    assertThat(map.pairs()).hasSize(2);
    assertThat(map.fields().members("pairs").rows()).isEqualTo(2);
    assertThat(map.pairs().get(0).columns()).containsExactly("AST", "ALT");
    double[][] matrix = map.matrix("correlation");
    assertThat(matrix[0][0]).isEqualTo(1);
    assertThat(map.pair(map.columns().get(0), map.columns().get(3)).correlation())
        .hasValue(matrix[3][0]);
    assertThatThrownBy(() -> map.matrix("size")).hasMessageContaining("strength");
  }

  @Test
  void pairsThatCannotBeTestedComeLastAndAreNotCounted() {
    double[][] x = Samples.normal(40, 4, 0.9, 6);
    Arrays.fill(x[0], 0, 19, Double.NaN);
    Arrays.fill(x[1], 21, 40, Double.NaN);
    Arrays.fill(x[2], 0, 21, 7);
    MapResult map =
        JointDep.dependenceMap(
            Data.ofColumns(x), Options.defaults().withIndex(true).withAdjust(Adjust.HOLM));
    assertThat(map.pairsTested()).isEqualTo(4);
    assertThat(map.pairs().subList(4, 6)).allMatch(pair -> Double.isNaN(pair.pValue()));
    assertThat(map.pair("V1", "V2").n()).isEqualTo(2);
    double least = map.pairs().stream().limit(4).mapToDouble(Pair::pValue).min().orElseThrow();
    assertThat(map.pairs()).anyMatch(pair -> pair.pAdjusted() == 4 * least);
    assertThat(map.warnings())
        .anyMatch(warning -> warning.startsWith("2 pairs, such as 'V1' and 'V2'"));
    assertThat(map.indexReason()).isPresent();
  }

  @Test
  void relatedColumnsStandSideBySide() {
    double[][][] groups = {
      Samples.normal(300, 4, 0.6, 7), Samples.normal(300, 4, 0.7, 8), Samples.normal(300, 4, 0.5, 9)
    };
    double[][] x =
        IntStream.range(0, 12).mapToObj(j -> groups[j % 3][j / 3]).toArray(double[][]::new);
    List<String> order = JointDep.dependenceMap(Data.ofColumns(x), PAIRS).order();
    for (int from = 0; from < 12; from += 4) {
      assertThat(
              order.subList(from, from + 4).stream()
                  .map(v -> Integer.parseInt(v.substring(1)) % 3)
                  .distinct())
          .hasSize(1);
    }
  }

  /** With 60 columns the triples are screened. */
  @ParameterizedTest
  @CsvSource({"3", "60"})
  void anInteractionWithNoRelatedPairIsFound(int d) {
    double[][] x = Samples.normal(600, d, 0, 10);
    Arrays.setAll(x[d - 1], i -> Math.copySign(x[d - 1][i], x[0][i] * x[1][i]));
    MapResult map = JointDep.dependenceMap(Data.ofColumns(x), PAIRS.withInteractions(true));
    Interaction first = map.interactions().get(0);
    assertThat(first.columns()).containsExactly("V1", "V2", "V" + d);
    assertThat(first.pAdjusted())
        .isEqualTo(first.pValue() * (d * (d - 1) * (d - 2) / 6.0))
        .isLessThan(1e-9);
  }

  @Test
  void tooManyColumnsAreRefused() {
    Data data = Data.ofColumns(Samples.normal(12, 3_001, 0, 11));
    assertThatThrownBy(() -> JointDep.dependenceMap(data))
        .hasMessageContaining("at most 3,000 columns");
    Data wider = Data.ofColumns(Samples.normal(12, 5_001, 0, 11));
    assertThatThrownBy(() -> JointDep.dependenceMap(wider, PAIRS.withY("V1")))
        .hasMessageContaining("at most 5,000");
  }

  @Property(tries = 250, seed = "2718")
  void smallOddTablesGiveSoundNumbers(
      @ForAll @IntRange(min = 5, max = 60) int n, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] x = Samples.normal(n, 8, random.nextDouble(), seed);
    for (int j = 2; j < x.length; j++) {
      double scale = Math.exp(2 * random.nextGaussian());
      double floor = 2 * random.nextGaussian() - 1;
      double gaps = j < 7 && random.nextBoolean() ? random.nextDouble() : 0;
      double[] column = x[j];
      Arrays.setAll(
          column,
          i ->
              random.nextDouble() < gaps
                  ? Double.NaN
                  : Math.rint(scale * Math.max(floor, column[i])));
    }
    Arrays.setAll(x[7], i -> i % 2);
    Options options = PAIRS.withInteractions(true).withUnordered("V3", "V4");
    int design = random.nextInt(4);
    options =
        design == 0 ? options.withStrata("V8") : design == 1 ? options.withGiven("V8") : options;
    MapResult map = JointDep.dependenceMap(Data.ofColumns(x), options);
    assertThat(map.order()).containsExactlyInAnyOrderElementsOf(map.columns());
    assertThat(map.interactions()).allMatch(t -> t.pValue() > 0 && t.pValue() <= t.pAdjusted());
    assertThat(
            map.pairs().subList(0, map.pairsRelated()).stream()
                .map(p -> (float) -p.strength())
                .toList())
        .isSorted();
    for (Pair pair : map.pairs().subList(0, map.pairsTested())) {
      assertThat(pair.pValue()).as("%s", pair).isBetween(0.0, pair.pAdjusted());
      assertThat(pair.strength())
          .as("%s", pair)
          .isBetween(Math.abs(pair.correlation().orElse(0)), 1.0);
      assertThat(pair.shape() == Shape.NONE).isEqualTo(pair.pAdjusted() > 0.05);
      Interval interval = pair.interval().orElse(new Interval(-1, 1));
      assertThat(List.of(-1.0, interval.low(), pair.correlation().orElse(0), interval.high(), 1.0))
          .as("%s", pair)
          .isSorted();
    }
  }
}
