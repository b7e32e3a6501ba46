package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.run.Seeds;

/** What the survey learns of one column: all its labels, or a sketch of its numbers. */
final class Tally implements Serializable {
  static final int MOST_LABELS = 10_000;

  /** A column with no more values keeps them all; any other is cut into about so many bins. */
  static final int BINS = 512;

  private static final long serialVersionUID = 1;

  /** The quantiles come from so many values. They place the bins' edges, and nothing else. */
  private static final int DRAWN = 8192;

  final String name;
  final ColumnKind kind;

  /** The rows of each label, in the order in which the source lists them. */
  final LinkedHashMap<String, Long> labels = new LinkedHashMap<>();

  final Lowest drawn = new Lowest(DRAWN);
  final Lowest distinct;
  private final boolean categories;

  /** With {@code categories}, every different number is a label. */
  Tally(String name, ColumnKind kind, boolean categories) {
    this.name = name;
    this.kind = kind;
    this.categories = categories;
    distinct = new Lowest(mostValues() + 1);
  }

  int mostValues() {
    return categories ? MOST_LABELS : BINS;
  }

  /** Adds a value for each key, which is its row's random number. */
  void add(double[] values, List<String> words, long[] keys) {
    if (kind.labelled()) {
      long[] rows = new long[words.size()];
      Arrays.stream(values, 0, keys.length)
          .filter(code -> !Double.isNaN(code))
          .forEach(code -> rows[(int) code]++);
      for (int k = 0; k < rows.length; k++) {
        labels.merge(words.get(k), rows[k], Long::sum);
      }
    } else {
      addNumbers(values, keys);
    }
    check();
  }

  private void addNumbers(double[] values, long[] keys) {
    double[] recent = new double[4096];
    Arrays.fill(recent, Double.NaN);
    for (int row = 0; row < keys.length; row++) {
      double value = values[row] + 0.0;
      if (!Double.isNaN(value)) {
        drawn.add(keys[row], value);
        long hash = Seeds.mix(Double.doubleToRawLongBits(value));
        int slot = (int) hash & (recent.length - 1);
        if (recent[slot] != value) {
          recent[slot] = value;
          distinct.add(hash, value);
        }
      }
    }
  }

  void merge(Tally other) {
    for (Map.Entry<String, Long> label : other.labels.entrySet()) {
      labels.merge(label.getKey(), label.getValue(), Long::sum);
    }
    drawn.merge(other.drawn);
    distinct.merge(other.distinct);
    check();
  }

  private void check() {
    if (labels.size() > MOST_LABELS || (categories && distinct.sorted().length > MOST_LABELS)) {
      throw new InputException(
          ("Column " + Wording.quote(name) + " has more than " + Wording.grouped(MOST_LABELS))
              + " different labels, the most for a table that is read in passes. Leave it out, or"
              + (categories ? " group its values." : " make it a column of numbers or times."));
    }
  }
}
