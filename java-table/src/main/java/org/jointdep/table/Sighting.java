package org.jointdep.table;

import org.jointdep.internal.judge.Wording;

/** A cell remembered for a message. */
record Sighting(long line, String text) {
  static Sighting of(Row row, int cell) {
    return new Sighting(row.line(), row.text(cell));
  }

  /** Returns, say, "'1,5' on line 7". */
  String describe(Grid grid) {
    return Wording.quote(text) + " on " + grid.place(line);
  }
}
