package org.jointdep.lab.bench;

import java.util.Arrays;
import org.jointdep.internal.auk.count.BitWords;
import org.jointdep.lab.sample.Scale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One pass of the library's inner loop, over arrays that fit the first-level cache. */
@State(Scope.Thread)
public class BitsetLoop {
  static final int WORDS = 1024;

  private final long[] a = words(0);
  private final long[] b = words(1);
  private final int[] counts = new int[WORDS];

  @Benchmark
  public int[] pass() {
    BitWords.addCommonBits(counts, a, b, 0, counts.length);
    return counts;
  }

  /** The words are the bits of these doubles, which is how the C loop receives them. */
  static double[][] columns() {
    return Bench.draw(Scale.CONTINUOUS, WORDS, 2, 0);
  }

  private static long[] words(int column) {
    return Arrays.stream(columns()[column]).mapToLong(Double::doubleToRawLongBits).toArray();
  }
}
