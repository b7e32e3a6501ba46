package org.jointdep.internal.auk.count;

/** Running sums along one axis of a flat table. Source and target may be the same array. */
final class CumulativeTable {
  private CumulativeTable() {}

  static void sumUp(int[] source, int[] target, int cells, int stride, int levels) {
    if (stride == 1) {
      // A sum kept in a register does not wait for the store before it.
      for (int start = 0; start < cells; start += levels) {
        for (int cell = start, sum = 0; cell < start + levels; cell++) {
          sum += source[cell];
          target[cell] = sum;
        }
      }
      return;
    }
    int span = stride * levels;
    for (int start = 0; start < cells; start += span) {
      for (int cell = start; cell < start + stride; cell++) {
        target[cell] = source[cell];
      }
      for (int cell = start + stride; cell < start + span; cell++) {
        target[cell] = source[cell] + target[cell - stride];
      }
    }
  }

  static void sumDown(int[] source, int[] target, int cells, int stride, int levels) {
    int span = stride * levels;
    for (int start = 0; start < cells; start += span) {
      for (int cell = start + span - stride; cell < start + span; cell++) {
        target[cell] = source[cell];
      }
      for (int cell = start + span - stride - 1; cell >= start; cell--) {
        target[cell] = source[cell] + target[cell + stride];
      }
    }
  }
}
