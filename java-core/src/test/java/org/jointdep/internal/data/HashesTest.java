package org.jointdep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HashesTest {
  /** Hashes repeat, and some differ in their last bits alone. */
  @Property(tries = 100, seed = "2718")
  void theOrderIsThatOfAStableSort(
      @ForAll @IntRange(max = 3000) int n,
      @ForAll @IntRange(min = 1, max = 3000) int kinds,
      @ForAll long seed) {
    Random random = new Random(seed);
    long[] leading = random.longs(kinds).toArray();
    long[] hash = random.ints(n, 0, kinds).mapToLong(k -> leading[k] ^ random.nextInt(3)).toArray();
    assertThat(Hashes.order(hash))
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingLong(k -> hash[k]))
                .mapToInt(k -> k)
                .toArray());
  }
}
