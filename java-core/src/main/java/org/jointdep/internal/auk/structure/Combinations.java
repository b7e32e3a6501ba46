package org.jointdep.internal.auk.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.run.Memory;

/** Which sub-vectors of d columns to examine. */
public final class Combinations {
  private static final int MOST = 1_000_000;
  private static final int ALL_SIZES_UP_TO = 5;
  private static final int BYTES_PER_ROW = 400;

  private Combinations() {}

  /** The sizes in rising order, checked; none requested means the default for d. */
  public static int[] sizes(int d, int[] requested) {
    int[] sizes =
        requested.length == 0
            ? IntStream.rangeClosed(2, d <= ALL_SIZES_UP_TO ? d : 3).toArray()
            : Arrays.stream(requested).distinct().sorted().toArray();
    double count = 0;
    for (int size : sizes) {
      if (size > Math.min(d, Areas.MOST_COLUMNS)) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "With %d columns, sizes must be from 2 to %d, not %d.",
                d,
                Math.min(d, Areas.MOST_COLUMNS),
                size));
      }
      double binomial = 1;
      for (int k = 1; k <= size; k++) {
        binomial = binomial * (d - size + k) / k;
      }
      count += binomial;
    }
    if (count > MOST) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%,d columns have %,.0f sub-vectors of sizes %s, and the limit is %,d. Choose fewer"
                  + " columns or smaller sizes.",
              d,
              count,
              Arrays.toString(sizes),
              MOST));
    }
    Memory.require(
        count * BYTES_PER_ROW,
        String.format(Locale.ROOT, "A table of %,.0f sub-vectors", count),
        "Choose fewer columns or smaller sizes");
    return sizes;
  }

  /** The sub-vectors by size, and within a size in lexicographic order. */
  static List<int[]> of(int d, int[] sizes) {
    List<int[]> all = new ArrayList<>();
    for (int size : sizes) {
      extend(all, new int[size], 0, 0, d);
    }
    return all;
  }

  private static void extend(List<int[]> all, int[] chosen, int filled, int from, int d) {
    if (filled == chosen.length) {
      all.add(chosen.clone());
      return;
    }
    for (int column = from; column <= d - chosen.length + filled; column++) {
      chosen[filled] = column;
      extend(all, chosen, filled + 1, column + 1, d);
    }
  }
}
