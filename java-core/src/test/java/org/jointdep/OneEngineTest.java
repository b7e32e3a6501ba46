package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.Columns.PAIRS;
import static org.jointdep.Columns.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold because the map and the test read the same pairs, whatever the question. */
class OneEngineTest {
  enum Condition {
    PLAIN(PAIRS),
    STRATA(PAIRS.withStrata("s")),
    GIVEN(PAIRS.withGiven("z")),
    CLUSTER(PAIRS.withCluster("g")),
    WEIGHTS(PAIRS.withWeights("w").withStrata("s")),
    TIME(PAIRS.withTime("t").withLags(2));

    @SuppressWarnings("ImmutableEnumChecker")
    final Options options;

    Condition(Options options) {
      this.options = options;
    }
  }

  private static final List<double[]> CUTS =
      List.of(
          new double[0],
          new double[] {-1, 0, 0.8},
          new double[] {1.2},
          new double[] {-0.8, 0, 0.6});

  /** Columns x0, x1, … of the kinds continuous, coarse, rare and categories, sharing a factor. */
  private static Columns table(
      Condition condition, int n, double link, boolean gaps, long seed, int... kinds) {
    Columns table = new Columns(n, seed);
    double[] factor = table.draw(row -> table.normal());
    double[] shift =
        switch (condition) {
          case STRATA, WEIGHTS -> table.add("s", row -> row % 3 - 1);
          case GIVEN -> table.add("z", row -> table.normal());
          default -> table.draw(row -> 0);
        };
    switch (condition) {
      case CLUSTER -> table.add("g", row -> row % 20);
      case WEIGHTS -> table.add("w", row -> Math.exp(0.5 * table.normal()));
      case TIME -> table.add("t", row -> row);
      default -> {}
    }
    for (int j = 0; j < kinds.length; j++) {
      double[] points = CUTS.get(kinds[j]);
      double[] latent = table.draw(row -> link * factor[row] + 0.5 * shift[row] + table.normal());
      table.add(
          "x" + j,
          row ->
              gaps && table.random.nextInt(8) == 0
                  ? Double.NaN
                  : points.length == 0 ? latent[row] : cut(latent[row], points));
    }
    return table;
  }

  private static Options options(Condition condition, int... kinds) {
    return condition.options.withUnordered(
        IntStream.range(0, kinds.length)
            .filter(j -> kinds[j] == 3)
            .mapToObj(j -> "x" + j)
            .toArray(String[]::new));
  }

  @Property(tries = 120, seed = "2718")
  void aLonePairsPValueIsTheTestsFormula(
      @ForAll Condition condition,
      @ForAll @IntRange(max = 3) int left,
      @ForAll @IntRange(max = 3) int right,
      @ForAll boolean gaps,
      @ForAll long seed) {
    Columns table = table(condition, 150, 0.6, gaps, seed, left, right);
    Options options = options(condition, left, right);
    assertThat(Math.log(table.map(options).pairs().get(0).pValue()))
        .isCloseTo(
            Math.log(JointDep.dependenceTest(table.data(), options).pFormula()), within(1e-9));
  }

  @Property(tries = 36, seed = "2718")
  void orderSignsAndNamesChangeNothingElse(
      @ForAll Condition condition, @ForAll boolean gaps, @ForAll long seed) {
    int[] kinds = {0, 0, 1, 2, 3, 3};
    Columns table = table(condition, 300, 0.5, gaps, seed, kinds);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 300).boxed().toList());
    Collections.shuffle(order, table.random);
    List<String> names = new ArrayList<>(table.all.keySet());
    Collections.reverse(names);
    List<String> negated = List.of("x0", "x2", "x3", "z", "s", "g");
    Columns changed = new Columns(300, 0);
    for (String name : names) {
      double[] values = table.all.get(name);
      changed.add(
          name,
          row ->
              name.matches("x[45]")
                  ? (3 * values[order.get(row)] + 1) % 4
                  : (negated.contains(name) ? -1 : 1) * values[order.get(row)]);
    }
    MapResult before = table.map(options(condition, kinds));
    MapResult after = changed.map(options(condition, kinds));
    for (Pair pair : before.pairs()) {
      Pair other = after.pair(pair.columns().get(0), pair.columns().get(1));
      double sign = pair.columns().stream().filter(negated::contains).count() == 1 ? -1 : 1;
      String both = pair + " against " + other;
      assertThat(Math.log(other.pValue()))
          .as(both)
          .isCloseTo(Math.log(pair.pValue()), within(1e-3));
      assertThat(other.strength()).as(both).isCloseTo(pair.strength(), within(1e-4));
      assertThat(sign * other.correlation().orElse(0))
          .as(both)
          .isCloseTo(pair.correlation().orElse(0), within(1e-4));
      assertThat(sign * other.spearman().orElse(0))
          .as(both)
          .isCloseTo(pair.spearman().orElse(0), within(1e-12));
    }
    assertThat(after.test().statistic())
        .as(condition + " " + gaps + before.test().parts() + after.test().parts())
        .isCloseTo(before.test().statistic(), within(1e-3));
    assertThat(Math.log(after.test().pFormula()))
        .isCloseTo(Math.log(before.test().pFormula()), within(1e-3));
  }

  /** Sixteen columns or more go through the kernel, in tiles, and a lone pair does not. */
  @ParameterizedTest
  @CsvSource({"PLAIN, 150", "GIVEN, 150", "GIVEN, 17", "WEIGHTS, 18", "TIME, 17"})
  void aPairIsTheSameInAWideTableAndAlone(Condition condition, int d) {
    int[] kinds = IntStream.range(0, d).map(j -> j % 7 == 3 ? 1 : 0).toArray();
    Columns table = table(condition, 400, 0.4, false, d, kinds);
    table.all.remove("s");
    Options options =
        switch (condition) {
          case WEIGHTS -> PAIRS.withWeights("w");
          case TIME -> PAIRS.withTime("t").withLags(0);
          default -> condition.options;
        };
    MapResult wide = table.map(options);
    for (int[] both : new int[][] {{0, 1}, {2, 3}, {3, 10}, {4, d - 1}, {d - 3, d - 2}}) {
      Columns two = new Columns(400, 0);
      table.all.forEach(
          (name, values) -> {
            if (!name.startsWith("x") || name.equals("x" + both[0]) || name.equals("x" + both[1])) {
              two.all.put(name, values);
            }
          });
      Pair alone = two.map(options).pairs().get(0);
      Pair among = wide.pair("x" + both[0], "x" + both[1]);
      assertThat(Math.log(among.pValue())).isCloseTo(Math.log(alone.pValue()), within(1e-8));
      assertThat(among.strength()).isCloseTo(alone.strength(), within(1e-10));
      assertThat(among.interval().orElseThrow().low())
          .isCloseTo(alone.interval().orElseThrow().low(), within(1e-10));
    }
  }

  /** The short version of java-lab's study of kinds. Each cell has 450 to 1,350 pairs. */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, false",
    "PLAIN, true",
    "STRATA, false",
    "STRATA, true",
    "GIVEN, false",
    "GIVEN, true"
  })
  void everyKindOfPairHoldsItsLevel(Condition condition, boolean gaps) {
    int[] kinds = {0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3};
    Map<String, List<Double>> cells = new TreeMap<>();
    for (int seed = 0; seed < 150; seed++) {
      for (Pair pair :
          table(condition, 80, 0, gaps, seed, kinds).map(options(condition, kinds)).pairs()) {
        String cell =
            pair.columns().stream()
                .map(name -> "" + kinds[Integer.parseInt(name.substring(1))])
                .collect(Collectors.joining());
        cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(pair.pValue());
      }
    }
    assertThat(cells).hasSize(10);
    cells.forEach(
        (cell, p) ->
            assertThat(p.stream().filter(one -> one <= 0.05).count() / (double) p.size())
                .as(cell)
                .isLessThanOrEqualTo(0.075));
    List<Double> all = cells.values().stream().flatMap(List::stream).toList();
    assertThat(all.stream().filter(p -> p <= 0.001).count() / (double) all.size())
        .isLessThanOrEqualTo(0.002);
  }

  /** One pair may have 59,900 rows, and six columns with their triples 2,300. */
  @ParameterizedTest
  @CsvSource({
    "6, 2300, permutations",
    "6, 2301, formula",
    "25, 100, permutations",
    "25, 101, formula"
  })
  void aFixedRuleChoosesBetweenShufflesAndTheFormula(int d, int n, String method) {
    Data data =
        table(Condition.PLAIN, n, 0, false, 1, IntStream.range(0, d).map(j -> 2).toArray()).data();
    assertThat(JointDep.dependenceTest(data).fields().string("method")).isEqualTo(method);
  }
}
