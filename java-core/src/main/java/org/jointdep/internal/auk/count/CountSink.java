package org.jointdep.internal.auk.count;

/**
 * Receives each row's orthant counts once, in any order of rows. A count includes the row itself.
 * The arrays are valid only during the call, in which the sink may overwrite the counts.
 */
public interface CountSink {
  /** Row {@code rows[i]} has the count {@code counts[orientation][i]}, for i below size ≤ 1024. */
  void dense(int[][] counts, int[] rows, int size);

  /** The same where row {@code rows[i]} stands for all {@code copies[i]} rows that equal it. */
  void merged(int[][] counts, int[] rows, int[] copies, int size);

  /** The row has these counts in the first {@code size} of these orientations, and 1 elsewhere. */
  void sparse(int row, int[] orientations, int[] counts, int size);
}
