package org.jointdep.internal.auk.count;

import java.util.Arrays;
import org.jointdep.internal.data.Margin;

/**
 * One column's comparisons of a batch of rows with 64 rows. The levels are merged into the few
 * slots that the batch can tell apart, so the look-up table stays as small as the batch.
 */
final class ColumnWords {
  /** For each row of the batch, the word of rows not above it, and that of rows not below it. */
  final long[][] words;

  private final int[] merged;
  private final int[] own;
  private int[] slot = {};
  private int slots;
  private int size;
  private boolean tied;

  ColumnWords(int n, int batch) {
    words = new long[2][batch];
    own = new int[batch];
    merged = new int[batch < n ? n : 0];
  }

  /** Starts on the batch {@code level[from..from + size)}. */
  void prepare(Margin margin, int[] level, int from, int size, int[] scratch) {
    this.size = size;
    tied = margin.tied();
    if (size == level.length) {
      slot = level;
      slots = margin.levels();
    } else {
      // A new slot begins after each level of the batch and, with ties, at it too.
      Arrays.fill(scratch, 0, margin.levels() + 1, 0);
      for (int k = from; k < from + size; k++) {
        scratch[level[k] + 1] = 1;
        scratch[level[k]] |= tied ? 1 : 0;
      }
      for (int l = 0, seen = 0; l < margin.levels(); l++) {
        seen += scratch[l];
        scratch[l] = seen;
      }
      for (int k = 0; k < level.length; k++) {
        merged[k] = scratch[level[k]];
      }
      slot = merged;
      slots = scratch[margin.levels() - 1] + 1;
    }
    System.arraycopy(slot, from, own, 0, size);
  }

  /** Compares with the rows in [first, end). Without ties, a row is not in its own second word. */
  void load(int first, int end, long[] table) {
    BitWords.tabulate(table, slots, slot, first, end);
    long[] notAbove = words[0];
    long[] notBelow = words[1];
    if (tied) {
      for (int i = 0; i < size; i++) {
        notAbove[i] = table[own[i] + 1];
        notBelow[i] = ~table[own[i]];
      }
    } else {
      for (int i = 0; i < size; i++) {
        long word = table[own[i] + 1];
        notAbove[i] = word;
        notBelow[i] = ~word;
      }
    }
  }
}
