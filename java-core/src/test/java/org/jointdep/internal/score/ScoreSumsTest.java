package org.jointdep.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.api.Test;

class ScoreSumsTest {
  private static final int N = 600;
  private static final int[] LEVELS = {200, 6, 2, 12, 40, 3};
  private static final boolean[] ORDERED = {true, false, false, true, true, true};

  @Property(tries = 16, seed = "2718")
  void twoPassesOverPartsGiveTheTestOfTheWhole(
      @ForAll @IntRange(min = 1, max = 4) int strata,
      @ForAll boolean gaps,
      @ForAll boolean grouped,
      @ForAll long seed)
      throws Exception {
    int[][] x = table(gaps, new Random(seed));
    int[] stratum = IntStream.range(0, N).map(row -> row % strata).toArray();
    int[] group = grouped ? new int[] {0, 0, 1, 0, 1, 1} : IntStream.range(0, 6).toArray();
    long[][][] counts = new long[x.length][strata][];
    for (int j = 0; j < x.length; j++) {
      for (int s = 0; s < strata; s++) {
        counts[j][s] = variables(x).get(j).select(rows(stratum, s, 0, N)).counts();
      }
    }
    Layout layout = sent(Layout.of(counts, ORDERED, group, N));
    ScoreSums merged = new ScoreSums(layout);
    for (int[] part : new int[][] {{0, 7}, {7, 450}, {450, N}}) {
      ScoreSums sums = new ScoreSums(layout);
      for (int s = 0; s < strata; s++) {
        int[] rows = rows(stratum, s, part[0], part[1]);
        int[][] batch =
            variables(x).stream().map(v -> v.select(rows).level()).toArray(int[][]::new);
        sums.add(s, batch, rows.length);
      }
      merged.merge(sent(sums));
    }
    Job job = Job.on(1);
    Outcome whole =
        new ScoreTest(variables(x), group, new Variable(stratum, strata, false), job)
            .run(0, 0, job);
    Outcome parts = merged.outcome(job);
    assertThat(parts.statistic()).isCloseTo(whole.statistic(), within(1e-6));
    assertThat(Math.log(parts.pValue())).isCloseTo(Math.log(whole.pValue()), within(1e-6));
    assertThat(parts.logParts().keySet()).isEqualTo(whole.logParts().keySet());
    parts
        .logParts()
        .forEach(
            (view, logP) -> assertThat(logP).isCloseTo(whole.logParts().get(view), within(1e-6)));
    assertThat(parts.leads()).isEqualTo(whole.leads());
  }

  /** In memory such a group goes by its rows' Gram matrix, and merged sums by its pairs. */
  @Test
  void aGroupWiderThanItsRowsHasTheSameLinksEitherWay() {
    Random random = new Random(1);
    int n = 24;
    int[][] x = new int[40][n];
    for (int row = 0; row < n; row++) {
      for (int j = 0; j < x.length; j++) {
        double u = j > 0 && random.nextBoolean() ? (row + 0.5) / n : random.nextDouble();
        x[j][row] = random.nextInt(10) == 0 ? -1 : (int) (u * u * (2 + j % 9));
      }
    }
    Basis[] bases =
        Arrays.stream(x)
            .map(v -> new Basis(new Variable(v, 10, true).counts(), true))
            .toArray(Basis[]::new);
    Layout layout =
        new Layout(bases, IntStream.range(0, 40).map(j -> Math.min(j, 1)).toArray(), n, 1);
    RowSums sums = new RowSums(layout, x, new int[] {0, n});
    Links byPairs = Links.of(layout, () -> sums, Job.on(1));
    assertThat(byPairs.trendVariance()).isGreaterThan(1.5);
    assertThat(Links.of(layout, x, () -> sums, Job.on(1)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-5 * b, Double.class)
        .isEqualTo(byPairs);
  }

  /** Shuffled copies take short cuts, with kept laws and shared rows of scores. */
  @Test
  void theShuffleThatRestoresTheDataHasItsStatistic() {
    Job job = Job.on(1);
    for (boolean gaps : new boolean[] {false, true}) {
      int[][] x = table(gaps, new Random(3));
      int[] rows = IntStream.range(0, 12).toArray();
      List<Variable> few = variables(x).stream().map(v -> v.select(rows)).toList();
      // With four strata of three there are 6^4 shuffles, one of which is the data.
      Variable strata = new Variable(Arrays.stream(rows).map(row -> row / 3).toArray(), 4, false);
      ScoreTest test = new ScoreTest(few, new int[] {0, 0, 1, 0, 1, 1}, strata, job);
      double statistic = test.run(0, 0, job).statistic();
      assertThat(
              Arrays.stream(test.shuffled(8_000, 1, job))
                  .map(h -> Math.abs(h - statistic))
                  .min()
                  .orElseThrow())
          .isLessThan(1e-10);
    }
  }

  private static int[][] table(boolean gaps, Random random) {
    int[][] x = new int[LEVELS.length][N];
    for (int row = 0; row < N; row++) {
      double shared = random.nextDouble();
      for (int j = 0; j < x.length; j++) {
        double u = random.nextInt(4) == 0 ? shared : random.nextDouble();
        x[j][row] = gaps && j % 3 != 2 && random.nextInt(6) == 0 ? -1 : (int) (LEVELS[j] * u * u);
      }
    }
    return x;
  }

  private static List<Variable> variables(int[][] x) {
    return IntStream.range(0, x.length)
        .mapToObj(j -> new Variable(x[j], LEVELS[j], ORDERED[j]))
        .toList();
  }

  private static int[] rows(int[] stratum, int wanted, int from, int to) {
    return IntStream.range(from, to).filter(row -> stratum[row] == wanted).toArray();
  }

  @SuppressWarnings("unchecked")
  private static <T> T sent(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
