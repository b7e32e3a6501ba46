package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.Columns.PAIRS;
import static org.jointdep.Columns.cut;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.jointdep.internal.scores.algebra.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of pair on one scale, with a shape that does not mislead. */
class StrengthTest {
  @Property(tries = 30, seed = "2718")
  void aCutNormalIsAsStrongWithoutItsOrder(
      @ForAll @DoubleRange(min = 0.2, max = 0.9) double rho,
      @ForAll @IntRange(min = 2, max = 7) int levels,
      @ForAll boolean both,
      @ForAll long seed) {
    Columns table = new Columns(2_000, seed);
    double[] z = table.draw(row -> table.normal());
    double[] points = IntStream.range(1, levels).mapToDouble(k -> 3.0 * k / levels - 1.3).toArray();
    table.add("x", row -> cut(z[row], points));
    double[] y = table.draw(row -> rho * z[row] + Math.sqrt(1 - rho * rho) * table.normal());
    table.add("y", row -> both ? cut(y[row], -0.5, 0.3, 1) : y[row]);
    Pair known = table.map(PAIRS).pairs().get(0);
    Pair unknown =
        table.map(both ? PAIRS.withUnordered("x", "y") : PAIRS.withUnordered("x")).pairs().get(0);
    assertThat(unknown.strength()).isCloseTo(known.strength(), within(0.05));
    Interval interval = unknown.strengthInterval().orElseThrow();
    assertThat(unknown.strength()).isBetween(interval.low(), interval.high());
    assertThat(interval.high() - interval.low()).isBetween(0.005, 0.2);
  }

  @Property(tries = 20, seed = "2718")
  void spearmanIsThatOfCommonsMathOnTheSharedRows(@ForAll boolean gaps, @ForAll long seed) {
    Columns table = new Columns(400, seed);
    double[] x = table.add("x", row -> gaps && row % 7 == 0 ? Double.NaN : table.normal());
    double[] y = table.add("y", row -> Math.floor(table.normal() + (x[row] > 0 ? 1 : 0)));
    table.add("z", row -> table.normal());
    int[] rows = IntStream.range(0, 400).filter(row -> !Double.isNaN(x[row])).toArray();
    double expected =
        new SpearmansCorrelation().correlation(Dots.select(x, rows), Dots.select(y, rows));
    assertThat(table.map(PAIRS).pair("x", "y").spearman().orElseThrow())
        .isCloseTo(expected, within(1e-12));
    assertThat(table.map(PAIRS.withGiven("z")).pair("x", "y").spearman().orElseThrow())
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void higherNamesTheLevelInTheDatasWords() {
    Columns table = new Columns(300, 1);
    String[] sex =
        IntStream.range(0, 300)
            .mapToObj(row -> row % 2 == 0 ? "female" : "male")
            .toArray(String[]::new);
    String[] site =
        IntStream.range(0, 300)
            .mapToObj(row -> List.of("Oslo", "Cork", "Lima").get(row % 3))
            .toArray(String[]::new);
    double[] y =
        table.draw(row -> table.normal() + (row % 2 == 0 ? 1 : 0) + (row % 3 == 2 ? 1 : 0));
    MapResult map =
        JointDep.dependenceMap(
            Data.builder().add("y", y).add("sex", sex).add("site", site).build(), PAIRS);
    assertThat(map.pair("y", "sex").higher()).contains("female");
    assertThat(map.pair("y", "site").higher()).contains("Lima");
  }

  @Test
  void aLinkThatOnlyRisesIsRisingAndTwoValuesNeverBend() {
    Columns table = new Columns(2_000, 1);
    double[] x = table.add("x", row -> table.normal());
    table.add("hinge", row -> 8 * Math.max(0, x[row] - 1) + table.normal());
    table.add("outer", row -> Math.abs(x[row]) + 0.3 * table.normal() > 1 ? 1 : 0);
    MapResult map = table.map(PAIRS);
    assertThat(map.pair("x", "hinge").shape()).isEqualTo(Shape.RISING);
    assertThat(map.pair("x", "outer").shape()).isEqualTo(Shape.SPREAD);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void oppositeTrendsAreFoundAndNamed(boolean strata) {
    Columns table = new Columns(400, 1);
    double[] s = table.add("s", row -> row % 2);
    double[] x = table.add("x", row -> table.normal());
    table.add("y", row -> (s[row] == 0 ? 0.7 : -0.7) * x[row] + Math.sqrt(0.51) * table.normal());
    Pair pair = table.map(strata ? PAIRS.withStrata("s") : PAIRS.withGiven("s")).pairs().get(0);
    assertThat(pair.pValue()).isLessThan(1e-10);
    assertThat(pair.varies()).isTrue();
    assertThat(pair.shape()).isEqualTo(Shape.PATTERN);
    assertThat(pair.strength()).isCloseTo(0.7, within(0.06));
  }

  @Test
  void manySmallCategoriesInStrataStillGetTheirPair() {
    Columns table = new Columns(420, 1);
    double[] effect = table.draw(row -> table.normal());
    double[] school = table.add("school", row -> row % 70);
    table.add("s", row -> table.random.nextInt(2));
    table.add("y", row -> effect[(int) school[row]] + table.normal());
    assertThat(table.map(PAIRS.withUnordered("school").withStrata("s")).pairs().get(0).pValue())
        .isLessThan(1e-10);
  }

  @Test
  void aSlopeThatDiffersBetweenCategoriesIsAnInteraction() {
    LongFunction<Double> adjusted =
        seed -> {
          Columns table = new Columns(300, seed);
          double[] diet = table.add("diet", row -> row % 4);
          double[] x = table.add("x", row -> table.normal());
          table.add(
              "y",
              row ->
                  diet[row] / 2
                      + (seed == 0 && diet[row] == 1 ? -0.5 : 0.5) * x[row]
                      + table.normal());
          return table
              .map(PAIRS.withUnordered("diet").withInteractions(true))
              .interactions()
              .get(0)
              .pAdjusted();
        };
    assertThat(adjusted.apply(0)).isLessThan(1e-3);
    assertThat(Columns.share(100, seed -> adjusted.apply(seed + 1) <= 0.05))
        .isLessThanOrEqualTo(0.075);
  }
}
