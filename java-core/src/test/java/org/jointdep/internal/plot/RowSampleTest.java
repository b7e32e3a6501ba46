package org.jointdep.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RowSampleTest {
  private static int[] drawn(int[] levels, int wanted) {
    int[] rows =
        RowSample.of(List.of(levels), IntStream.range(0, levels.length).toArray(), wanted, 1);
    return Arrays.stream(rows).map(row -> levels[row]).toArray();
  }

  @Property(seed = "1", tries = 100)
  void orderDoesNotMatterAndEqualRowsKeepTheirShare(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 400) int count) {
    Random random = new Random(seed);
    List<Integer> levels = random.ints(1000, 0, count).boxed().collect(Collectors.toList());
    int[] first = drawn(levels.stream().mapToInt(level -> level).toArray(), 100);
    Collections.shuffle(levels, random);
    assertThat(drawn(levels.stream().mapToInt(level -> level).toArray(), 100)).isEqualTo(first);
    long zeros = Arrays.stream(first).filter(level -> level == 0).count();
    assertThat(Math.abs(10 * zeros - Collections.frequency(levels, 0))).isLessThan(10);
  }

  @Test
  void distinctRowsAreDrawnEvenlyAndAllIfTheyFit() {
    int[] levels = IntStream.range(0, 100_000).toArray();
    int[] tenths = new int[10];
    Arrays.stream(drawn(levels, 2000)).distinct().forEach(level -> tenths[level / 10_000]++);
    // 200 each, give or take four standard errors of 13.4.
    assertThat(Arrays.stream(tenths)).allMatch(count -> Math.abs(count - 200) < 54);
    assertThat(drawn(new int[] {3, 1, 1, 2}, 10)).containsExactlyInAnyOrder(1, 1, 2, 3);
  }
}
