package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.Columns.PAIRS;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rare events, where smooth laws fail, against exact chances. */
class RareEventsTest {
  private static final int N = 820;

  /** Two sets of three rows among 820 share one or more with this chance. */
  private static final double MEETING = 1 - (817.0 * 816 * 815) / (820.0 * 819 * 818);

  @ParameterizedTest
  @CsvSource({
    "false, false, false",
    "true, false, false",
    "false, true, false",
    "true, true, false",
    "false, true, true"
  })
  void threeEventsThatMeetOnceAreNoMiracle(boolean strata, boolean threeLevels, boolean gaps) {
    int n = strata ? 2 * N : N;
    Columns table = new Columns(n, 1);
    table.add(
        "x",
        row -> row >= 3 ? (gaps && row == 99 ? Double.NaN : 0) : threeLevels && row == 0 ? 2 : 1);
    table.add("y", row -> row < 2 || row > 4 ? 0 : threeLevels && row == 4 ? 2 : 1);
    if (strata) {
      table.add("s", row -> row < N ? 0 : 1);
    }
    MapResult map = table.map(strata ? PAIRS.withStrata("s") : PAIRS);
    // Any meeting is at least as extreme as one at the lower levels.
    assertThat(map.pairs().get(0).pValue())
        .isBetween(0.9 * MEETING, threeLevels ? 0.2 : 1.1 * MEETING);
  }

  @Test
  void twentyRareColumnsInStrataHoldTheLevel() {
    double rejected =
        Columns.share(
            60,
            seed -> {
              Columns table = new Columns(2_000, seed);
              IntStream.range(0, 20)
                  .forEach(
                      j -> table.add("x" + j, row -> table.random.nextDouble() < 0.01 ? 1 : 0));
              table.add("s", row -> row % 2);
              return JointDep.dependenceTest(table.data(), PAIRS.withStrata("s")).pFormula()
                  <= 0.05;
            });
    assertThat(rejected).isLessThanOrEqualTo(0.075);
  }

  @Test
  void aSumModuloOneIsFoundByItsTwist() {
    double found =
        Columns.share(
            40,
            seed -> {
              Columns table = new Columns(50, seed);
              double[] a = table.add("a", row -> table.random.nextDouble());
              double[] b = table.add("b", row -> table.random.nextDouble());
              table.add("c", row -> (a[row] + b[row]) % 1);
              return JointDep.dependenceTest(table.data(), PAIRS).pFormula() <= 0.05;
            });
    assertThat(found).isGreaterThan(0.9);
  }

  @Test
  void noPValueIsZero() {
    Columns table = new Columns(20_000, 1);
    double[] x = table.add("x", row -> table.normal());
    table.add("y", row -> x[row] + 0.1 * table.normal());
    Pair pair = table.map(PAIRS).pairs().get(0);
    assertThat(List.of(pair.pValue(), pair.pAdjusted())).containsOnly(Double.MIN_NORMAL);
  }
}
