package org.jointdep.internal.data;

import java.util.Arrays;
import org.jointdep.internal.run.Job;

/**
 * Turns values into levels. Each row becomes one word, the leading bits of its key above its row
 * number; a radix sort orders the words, and rows that share their leading bits are then sorted on
 * the rest in the same way. The cost is linear in n.
 */
public final class Ranking {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 3;
  private static final int RADIX = 1 << DIGIT_BITS;

  /** The radix sort orders the bits of a word above these. */
  private static final int UNSORTED_BITS = 63 - DIGITS * DIGIT_BITS;

  /** Below this many rows, clearing the radix tables costs more than comparing does. */
  private static final int RADIX_FROM = 600;

  private final DeclaredColumn column;
  private final Job job;
  private final long[] words;
  private final long[] spare;
  private final int[] level;
  private final int rowBits;
  private final long rowMask;
  private int levels;

  private Ranking(DeclaredColumn column, int[] level, Job job) {
    this.job = job;
    this.column = column;
    this.level = level;
    this.rowBits = 32 - Integer.numberOfLeadingZeros(level.length);
    this.rowMask = (1L << rowBits) - 1;
    this.words = new long[level.length];
    this.spare = new long[level.length < RADIX_FROM ? 0 : level.length];
  }

  public static Ranks rank(DeclaredColumn column, Job job) {
    int[] level = new int[column.size()];
    return new Ranks(level, rank(column, level, job));
  }

  /** Fills {@code level} with the column's levels, and −1 where a value is missing. */
  private static Margin rank(DeclaredColumn column, int[] level, Job job) {
    Ranking ranking = new Ranking(column, level, job);
    int n = 0;
    for (int row = 0; row < level.length; row++) {
      if (Double.isNaN(column.value(row))) {
        level[row] = -1;
      } else {
        ranking.words[n++] = row;
      }
    }
    if (n > 0) {
      ranking.assign(0, n);
    }
    if (ranking.levels == n) {
      return Margin.untied(n);
    }
    int[] below = new int[ranking.levels + 1];
    for (int value : level) {
      below[value + 1]++;
    }
    below[0] = 0;
    for (int k = 0; k < ranking.levels; k++) {
      below[k + 1] += below[k];
    }
    return Margin.of(below, ranking.levels);
  }

  /** Replaces whole numbers from 0 to below {@code range} by their levels. */
  public static Margin renumber(int[] values, int range) {
    if (range > 16L * values.length) {
      long[] keys = new long[values.length];
      Arrays.setAll(keys, k -> values[k]);
      return rank(DeclaredColumn.of(keys, null), values, Job.on(1));
    }
    int[] map = new int[range];
    for (int value : values) {
      map[value]++;
    }
    int[] below = new int[Math.min(range, values.length) + 2];
    int levels = 0;
    int seen = 0;
    for (int value = 0; value < range; value++) {
      int size = map[value];
      map[value] = levels;
      seen += size;
      below[levels + 1] = seen;
      levels += -size >>> 31;
    }
    for (int k = 0; k < values.length; k++) {
      values[k] = map[values[k]];
    }
    return Margin.of(below, levels);
  }

  /** Gives the next levels to the rows in {@code words[from..to)}. */
  private void assign(int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int k = from; k < to; k++) {
      long key = column.key(row(k));
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    if (least == most) {
      assignOne(from, to);
      return;
    }
    // The range is unsigned. Its leading bits go just under the sign, and above the row number.
    int zeros = Long.numberOfLeadingZeros(most - least);
    for (int k = from; k < to; k++) {
      int row = row(k);
      words[k] = ((((column.key(row) - least) << zeros) >>> 1) & ~rowMask) | row;
    }
    if (to - from < RADIX_FROM) {
      Arrays.sort(words, from, to);
    } else {
      radixSort(from, to);
      finishSort(from, to);
    }
    boolean wholeKeys = zeros > rowBits;
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      while (end < to && (words[end] ^ words[start]) <= rowMask) {
        end++;
      }
      if (end - start == 1) {
        level[row(start)] = levels++;
      } else if (wholeKeys) {
        assignOne(start, end);
      } else {
        assign(start, end);
      }
    }
  }

  /** Sorts each run that the radix sort left out of order. Most are pairs. */
  private void finishSort(int from, int to) {
    for (int k = from + 1; k < to; k++) {
      long word = words[k];
      if (word >= words[k - 1]) {
        continue;
      }
      if (k - 2 < from || words[k - 2] < word) {
        words[k] = words[k - 1];
        words[k - 1] = word;
      } else {
        int start = k - 2;
        while (start > from && (words[start - 1] ^ word) >>> UNSORTED_BITS == 0) {
          start--;
        }
        while (k + 1 < to && (words[k + 1] ^ word) >>> UNSORTED_BITS == 0) {
          k++;
        }
        Arrays.sort(words, start, k + 1);
      }
    }
  }

  private void assignOne(int from, int to) {
    for (int k = from; k < to; k++) {
      level[row(k)] = levels;
    }
    levels++;
  }

  private int row(int k) {
    return (int) (words[k] & rowMask);
  }

  private void radixSort(int from, int to) {
    int[][] next = new int[DIGITS][RADIX];
    int[] low = next[0];
    int[] middle = next[1];
    int[] high = next[2];
    for (int k = from; k < to; k++) {
      low[digit(words[k], 0)]++;
      middle[digit(words[k], 1)]++;
      high[digit(words[k], 2)]++;
    }
    long[] source = words;
    long[] target = spare;
    boolean inSpare = false;
    for (int place = 0; place < DIGITS; place++) {
      job.checkpoint();
      if (next[place][digit(source[from], place)] < to - from) {
        scatter(source, target, from, to, place, next[place]);
        inSpare = !inSpare;
        source = inSpare ? spare : words;
        target = inSpare ? words : spare;
      }
    }
    if (inSpare) {
      System.arraycopy(spare, from, words, from, to - from);
    }
  }

  private static void scatter(
      long[] source, long[] target, int from, int to, int place, int[] next) {
    int start = from;
    for (int digit = 0; digit < RADIX; digit++) {
      int size = next[digit];
      next[digit] = start;
      start += size;
    }
    for (int k = from; k < to; k++) {
      long word = source[k];
      target[next[digit(word, place)]++] = word;
    }
  }

  private static int digit(long word, int place) {
    return (int) (word >>> (UNSORTED_BITS + DIGIT_BITS * place)) & (RADIX - 1);
  }
}
