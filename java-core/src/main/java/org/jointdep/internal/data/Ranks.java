package org.jointdep.internal.data;

/**
 * One ranked column, gaps included.
 *
 * @param levels each row's level, numbered upwards from 0 with none unused, or −1 for a gap
 * @param margin the ties among the rows that have a value
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would double the memory of a large table.
public record Ranks(int[] levels, Margin margin) {
  /** Ranks the same rows afresh. {@code target} has each level's new place from 0, or −1. */
  public Ranks recode(int[] target) {
    return of(levels, target);
  }

  /** Ranks rows by their code's {@code target}, a place from 0. Either is negative for a gap. */
  public static Ranks of(int[] codes, int[] target) {
    int places = 0;
    for (int place : target) {
      places = Math.max(places, place + 1);
    }
    int[] levels = new int[codes.length];
    int[] sizes = new int[places];
    for (int row = 0; row < codes.length; row++) {
      levels[row] = codes[row] < 0 ? -1 : target[codes[row]];
      if (levels[row] >= 0) {
        sizes[levels[row]]++;
      }
    }
    int[] below = new int[places + 1];
    int[] levelOf = new int[places];
    int used = 0;
    for (int place = 0; place < places; place++) {
      levelOf[place] = used;
      if (sizes[place] > 0) {
        below[used + 1] = below[used] + sizes[place];
        used++;
      }
    }
    for (int row = 0; used < places && row < levels.length; row++) {
      levels[row] = levels[row] < 0 ? -1 : levelOf[levels[row]];
    }
    return new Ranks(levels, Margin.of(below, used));
  }

  /** The number of rows at a level. */
  public int size(int level) {
    return margin.below(level + 1) - margin.below(level);
  }

  /** The first row at each level. */
  public int[] firstRows() {
    int[] rows = new int[margin.levels()];
    for (int row = levels.length - 1; row >= 0; row--) {
      if (levels[row] >= 0) {
        rows[levels[row]] = row;
      }
    }
    return rows;
  }
}
