package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jointdep.internal.study.LargeStudy;
import org.junit.jupiter.api.Test;

/** The hints at a sampling design that nobody declared. */
class DesignHintsTest {
  private static final Options QUICK = Options.defaults().withPermutations(19);
  private static final List<String> CODES =
      List.of("repeated_subjects", "time_series", "likely_counts", "likely_weights");

  private final Random random = new Random(1);

  private ChunkedTable noise(int rows) {
    ChunkedTable table = new ChunkedTable(rows);
    table.numbers("a", row -> random.nextGaussian());
    table.numbers("b", row -> random.nextGaussian());
    return table;
  }

  private static List<String> hints(Result result) {
    return result.notices().stream()
        .filter(notice -> CODES.contains(notice.code()))
        .map(notice -> notice.code() + notice.columns())
        .toList();
  }

  private static List<String> hints(ChunkedTable table, Options options) {
    return hints(JointDep.dependenceTest(table.whole(), options));
  }

  @Test
  void aSubjectIsKnownByItsOccasionsOrItsBlock() {
    ChunkedTable trees = noise(35);
    trees.numbers("Tree", row -> row % 5);
    trees.numbers("age", row -> 100 * Math.floorDiv(row, 5));
    assertThat(hints(trees, QUICK)).containsExactly("repeated_subjects[Tree]");
    assertThat(hints(trees, QUICK.withCluster("Tree"))).isEmpty();
    ChunkedTable schools = noise(120);
    schools.numbers("dnum", row -> Math.floorDiv(row, 8) * 37 % 101);
    assertThat(hints(schools, QUICK)).containsExactly("repeated_subjects[dnum]");
    schools.numbers("dnum", row -> Math.floorDiv(row, 8));
    assertThat(hints(schools, QUICK)).as("a table sorted by a quantity").isEmpty();
  }

  @Test
  void strataDoNotAnswerForVisits() {
    ChunkedTable visits = noise(80);
    visits.numbers("patient", row -> row % 20);
    assertThat(hints(visits, QUICK.withStrata("patient")))
        .containsExactly("repeated_subjects[patient]");
    assertThat(hints(visits, QUICK.withStrata("patient").withCluster("patient"))).isEmpty();
  }

  @Test
  void countsNeedOneRowForEachCell() {
    for (int rows : new int[] {24, 48}) {
      ChunkedTable cells = new ChunkedTable(rows);
      cells.words("first", row -> row % 2 == 0 ? "yes" : "no");
      cells.numbers("second", row -> Math.floorDiv(row, 2) % 12);
      cells.numbers("Freq", row -> random.nextInt(90));
      assertThat(hints(cells, QUICK))
          .isEqualTo(rows == 24 ? List.of("likely_counts[Freq]") : List.of());
      assertThat(hints(cells, QUICK.withCounts("Freq"))).isEmpty();
    }
  }

  @Test
  void aBodyWeightIsNoSamplingWeight() {
    ChunkedTable table = noise(60);
    table.numbers("weight", row -> 60 + random.nextInt(30));
    assertThat(hints(table, QUICK)).isEmpty();
    table.numbers("pw", row -> 15 + 10 * (row % 3));
    assertThat(hints(table, QUICK)).containsExactly("likely_weights[pw]");
    assertThat(hints(table, QUICK.withWeights("pw"))).isEmpty();
  }

  @Test
  void yearsInAnyOrderAreATimeAndSurvivalTimesAreNot() {
    ChunkedTable table = noise(16);
    table.numbers("time", row -> 100 * random.nextDouble());
    assertThat(hints(table, QUICK)).isEmpty();
    table.numbers("Year", row -> 1947 + row * 5 % 16);
    assertThat(hints(table, QUICK)).containsExactly("time_series[Year]");
    assertThat(hints(table, QUICK.withTime("Year"))).isEmpty();
  }

  @Test
  void aTableReadInPassesKeepsItsDoubts() {
    int rows = 240_000;
    ChunkedTable table = noise(rows);
    assertThat(hints(LargeStudy.test(table, Options.defaults()))).isEmpty();
    // The second visits all come after the first, so the opening rows show no repeat.
    table.numbers("patient", row -> row % (rows / 2));
    assertThat(hints(LargeStudy.test(table, Options.defaults())))
        .containsExactly("repeated_subjects[patient]");
    ChunkedTable series = new ChunkedTable(rows);
    for (String name : List.of("a", "b")) {
      double[] last = {0};
      series.numbers(name, row -> last[0] = 0.8 * last[0] + random.nextGaussian());
    }
    assertThat(hints(LargeStudy.test(series, Options.defaults()))).containsExactly("time_series[]");
  }
}
