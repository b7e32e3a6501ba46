package org.jointdep.internal.auk.count;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;

/** A sample's contingency table, flat, with the first column varying fastest. */
final class Contingency {
  static final int MOST_CELLS = 1 << 24;

  /** The number of rows in each cell. */
  final int[] table;

  final int[] cellOf;

  Contingency(int n, int cells) {
    table = new int[cells];
    cellOf = new int[n];
  }

  static double cells(List<Margin> margins) {
    double cells = 1;
    for (int j = 0; j < margins.size(); j++) {
      cells *= margins.get(j).levels();
    }
    return cells;
  }

  /** Each row's count in orientation 0. */
  static int[] firstOrthant(Sample sample) {
    Contingency contingency = new Contingency(sample.n(), (int) cells(sample.margins()));
    contingency.tabulate(sample);
    int[] table = contingency.table;
    for (int j = 0, stride = 1; j < sample.d(); stride *= sample.margin(j++).levels()) {
      CumulativeTable.sumUp(table, table, table.length, stride, sample.margin(j).levels());
    }
    contingency.lookUp(table, contingency.cellOf);
    return contingency.cellOf;
  }

  void tabulate(Sample sample) {
    System.arraycopy(sample.levels(0), 0, cellOf, 0, cellOf.length);
    int stride = sample.margin(0).levels();
    for (int j = 1; j < sample.d(); stride *= sample.margin(j++).levels()) {
      addScaled(cellOf, sample.levels(j), stride);
    }
    Arrays.fill(table, 0, stride, 0);
    for (int cell : cellOf) {
      table[cell]++;
    }
  }

  /** Gives each row its cell's value. */
  void lookUp(int[] byCell, int[] byRow) {
    for (int row = 0; row < cellOf.length; row++) {
      byRow[row] = byCell[cellOf[row]];
    }
  }

  private static void addScaled(int[] target, int[] source, int factor) {
    for (int row = 0; row < target.length; row++) {
      target[row] += factor * source[row];
    }
  }
}
