package org.jointdep.internal.auk.count;

import java.util.Arrays;
import org.jointdep.internal.run.Job;

/**
 * Counts dominated rows within one slice of a {@link Dominance} problem. The slice is taken a slab
 * of 512 rows at a time: for each other column a table holds the bitsets of the slab's lowest 0, 1,
 * 2, … rows, and a row's count is the popcount of the AND of one entry from each table.
 */
final class Slice {
  static final int SLAB = 512;
  private static final int WORDS = SLAB / 64;

  private final int[][] positions;
  private final int width;
  private final Job job;
  private final RankIndex inSlice;
  private final int[] gathered;
  private final int[] found;

  /** For each other column, a row's position within the slice. */
  private final int[][] local;

  /** For each other column, the local position that a row dominated by this one lies below. */
  private final int[][] bounds;

  /** For each other column, where the table entry of each row of the current block starts. */
  private final int[][] entries;

  private final RankIndex[] slabRanks;
  private final long[] tables;

  Slice(int[][] positions, int width, Job job) {
    int others = positions.length - 1;
    this.positions = positions;
    this.width = width;
    this.job = job;
    inSlice = new RankIndex(positions[0].length);
    gathered = new int[width];
    found = new int[width];
    local = new int[others][width];
    bounds = new int[others][width];
    entries = new int[others][Math.min(width, SLAB)];
    slabRanks = new RankIndex[others];
    Arrays.setAll(slabRanks, k -> new RankIndex(width));
    tables = new long[tableStart(others) + (Math.min(width, SLAB) + 1) * WORDS];
    for (int row = 0, at = tableStart(others); row < Math.min(width, SLAB); row++, at += WORDS) {
      System.arraycopy(tables, at, tables, at + WORDS, WORDS);
      tables[at + WORDS + (row >>> 6)] |= 1L << row;
    }
  }

  /** The cycles for each row of a slice. */
  static double cost(int n, int d, double width) {
    // With many columns most ANDs come to nothing early.
    double perSlab = 6 + 8 * Math.min(d - 1, 12);
    return (0.5 + width / (2 * SLAB)) * perSlab + (d - 1) * (40 + n / (32 * width));
  }

  static double bytes(int n, int d, int width) {
    return n / 4.0 + d * (8.25 * width + 8.0 * SLAB * WORDS);
  }

  /** The table after the other columns' is that of the slice's own column, which is in order. */
  private int tableStart(int other) {
    return other * (Math.min(width, SLAB) + 1) * WORDS;
  }

  /** Adds to the counts of every {@code parts}th block of the slice's rows, sorted in order. */
  void count(int column, int[] order, int slice, int part, int parts, int[] counts) {
    int from = slice * width;
    int size = Math.min(width, order.length - from);
    localize(column, order, from, size);
    Arrays.fill(found, 0);
    for (int slab = 0; slab < size; slab += SLAB) {
      job.checkpoint();
      tabulate(slab, Math.min(size, slab + SLAB));
      for (int block = slab; block < size; block += SLAB) {
        if (block / SLAB % parts == part) {
          int length = Math.min(SLAB, size - block);
          findEntries(block, length);
          countBlock(block, length, block == slab);
        }
      }
    }
    for (int block = part * SLAB; block < size; block += parts * SLAB) {
      for (int i = block; i < Math.min(size, block + SLAB); i++) {
        counts[order[from + i]] += found[i];
      }
    }
  }

  private void localize(int column, int[] order, int from, int size) {
    for (int other = 0; other < local.length; other++) {
      int[] position = positions[other < column ? other : other + 1];
      for (int i = 0; i < size; i++) {
        gathered[i] = position[order[from + i]];
      }
      inSlice.reset(gathered, 0, size);
      int[] own = local[other];
      for (int i = 0; i < size; i++) {
        own[i] = inSlice.countBelow(gathered[i]);
      }
      int[] bound = bounds[other];
      if (other < column) {
        // Rows that share a slice in an earlier column were counted there.
        for (int i = 0; i < size; i++) {
          bound[i] = inSlice.countBelow(gathered[i] / width * width);
        }
      } else {
        System.arraycopy(own, 0, bound, 0, size);
      }
    }
  }

  private void tabulate(int from, int to) {
    long[] table = tables;
    for (int other = 0; other < local.length; other++) {
      int[] own = local[other];
      RankIndex ranks = slabRanks[other];
      ranks.reset(own, from, to);
      for (int i = from; i < to; i++) {
        gathered[ranks.countBelow(own[i])] = i - from;
      }
      for (int k = 0, at = tableStart(other); k < to - from; k++, at += WORDS) {
        for (int word = 0; word < WORDS; word++) {
          table[at + WORDS + word] = table[at + word];
        }
        table[at + WORDS + (gathered[k] >>> 6)] |= 1L << gathered[k];
      }
    }
  }

  private void findEntries(int block, int length) {
    for (int other = 0; other < local.length; other++) {
      int start = tableStart(other);
      int[] bound = bounds[other];
      int[] entry = entries[other];
      RankIndex ranks = slabRanks[other];
      for (int i = 0; i < length; i++) {
        entry[i] = start + WORDS * ranks.countBelow(bound[block + i]);
      }
    }
  }

  /** The eight words stay in registers, which beats a vector loop this short. */
  private void countBlock(int block, int length, boolean sameSlab) {
    long[] table = tables;
    int[] firsts = entries[0];
    int[] seconds = entries[1];
    int others = entries.length;
    int earlier = tableStart(others);
    int terms = sameSlab ? others + 1 : others;
    for (int i = 0; i < length; i++) {
      int a = firsts[i];
      int b = seconds[i];
      long w7 = table[a + 7] & table[b + 7];
      long w0 = table[a] & table[b];
      long w1 = table[a + 1] & table[b + 1];
      long w2 = table[a + 2] & table[b + 2];
      long w3 = table[a + 3] & table[b + 3];
      long w4 = table[a + 4] & table[b + 4];
      long w5 = table[a + 5] & table[b + 5];
      long w6 = table[a + 6] & table[b + 6];
      for (int term = 2; term < terms; term++) {
        int at = term < others ? entries[term][i] : earlier + WORDS * i;
        w7 &= table[at + 7];
        w0 &= table[at];
        w1 &= table[at + 1];
        w2 &= table[at + 2];
        w3 &= table[at + 3];
        w4 &= table[at + 4];
        w5 &= table[at + 5];
        w6 &= table[at + 6];
        if (term > 10 && (w0 | w1 | w2 | w3 | w4 | w5 | w6 | w7) == 0) {
          break;
        }
      }
      found[block + i] +=
          Long.bitCount(w0)
              + Long.bitCount(w1)
              + Long.bitCount(w2)
              + Long.bitCount(w3)
              + Long.bitCount(w4)
              + Long.bitCount(w5)
              + Long.bitCount(w6)
              + Long.bitCount(w7);
    }
  }
}
