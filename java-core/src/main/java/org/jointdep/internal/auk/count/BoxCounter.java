package org.jointdep.internal.auk.count;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Counts the rows whose mid-rank is within a radius of each row's in every column. An instance
 * serves samples with the same margins.
 */
public interface BoxCounter {
  /** The counts, each including its row, in the order of {@link #levels}. */
  int[] count(Sample sample);

  /** A column of the last sample, with the rows in the order of the counts. */
  int[] levels(int column);

  /** The cheaper counter. A table costs a pass over its cells for each column. */
  static BoxCounter of(List<Margin> margins, List<Windows> windows, Job job) {
    double n = margins.get(0).n();
    double cells = Contingency.cells(margins);
    double near = n * (64 + windows.get(0).meanRows());
    return cells <= Math.min(Contingency.MOST_CELLS, near / 64)
        ? new BoxTable(margins, windows)
        : new BoxBitsets(margins, windows, job);
  }
}
