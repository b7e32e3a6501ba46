package org.jointdep.internal.auk.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jointdep.Samples;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Ranking;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairBetsTest {
  /** The whole proof of the level: over every shuffle, the mean is at most 1. */
  @Property(tries = 40, seed = "1")
  void aPairsBetIsFair(
      @ForAll @Size(6) List<@IntRange(max = 5) Integer> x,
      @ForAll @Size(6) List<@IntRange(max = 5) Integer> y) {
    Assume.that(x.stream().distinct().count() > 1 && y.stream().distinct().count() > 1);
    double mean = shuffles(y).stream().mapToDouble(b -> bet(List.of(x, b))).average().orElseThrow();
    assertThat(mean).isBetween(0.3, 1.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTriplesBetIsFair(boolean sums) {
    List<Integer> x = List.of(0, 1, 2, 3, 4);
    double sum = 0;
    for (List<Integer> y : shuffles(List.of(0, 0, 1, 1, 1))) {
      for (List<Integer> z : shuffles(List.of(0, 0, 0, 1, 2))) {
        sum += bet(List.of(x, y, z), sums);
      }
    }
    assertThat(sum / (120 * 120)).isBetween(0.3, 1.0);
  }

  /** Two equal columns with 5 ones in 100 have a p-value of 1/C(100, 5) = 1/75,287,520. */
  @Test
  void aBetNeverClaimsMoreThanTheExactPValue() {
    List<Integer> rare = IntStream.range(0, 100).mapToObj(i -> i < 5 ? 1 : 0).toList();
    assertThat(bet(List.of(rare, rare))).isBetween(1e3, 75_287_520.0);
  }

  @Test
  void strongDependenceOfEitherSignWins() {
    List<Integer> up = IntStream.range(0, 200).boxed().toList();
    List<Integer> down = up.stream().map(i -> 199 - i).toList();
    assertThat(bet(List.of(up, up))).isGreaterThan(1e15).isEqualTo(bet(List.of(up, down)));
  }

  @Test
  void threeWeakLinksAddUpWhateverTheirSigns() {
    double[][] x = Samples.fiveLevel(Samples.normal(200, 3, 0.35, 1));
    List<List<Integer>> columns =
        Arrays.stream(x).map(c -> Arrays.stream(c).mapToObj(v -> (int) v + 3).toList()).toList();
    double summed = bet(columns, true);
    assertThat(summed).isGreaterThan(5 * bet(columns, false));
    List<Integer> reversed = columns.get(1).stream().map(v -> 9 - v).toList();
    assertThat(bet(List.of(columns.get(0), reversed, columns.get(2)), true)).isEqualTo(summed);
  }

  private static double bet(List<List<Integer>> columns) {
    return bet(columns, false);
  }

  private static double bet(List<List<Integer>> columns, boolean sums) {
    List<Margin> margins = new ArrayList<>();
    int[][] levels = new int[columns.size()][];
    for (int j = 0; j < levels.length; j++) {
      levels[j] = columns.get(j).stream().mapToInt(Integer::intValue).toArray();
      margins.add(Ranking.renumber(levels[j], levels[j].length));
    }
    return new PairBets(new Sample(margins, levels), Job.on(1))
        .against(IntStream.range(0, levels.length).toArray(), sums);
  }

  private static List<List<Integer>> shuffles(List<Integer> values) {
    if (values.size() == 1) {
      return List.of(values);
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> rest : shuffles(values.subList(1, values.size()))) {
      for (int at = 0; at < values.size(); at++) {
        List<Integer> one = new ArrayList<>(rest);
        one.add(at, values.get(0));
        all.add(one);
      }
    }
    return all;
  }
}
