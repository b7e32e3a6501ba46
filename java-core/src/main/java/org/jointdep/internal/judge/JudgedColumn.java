package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Ranks;

/** One column with its kind, order and gaps settled. */
public final class JudgedColumn {
  private final String name;
  private final DeclaredColumn source;
  private final ColumnReading reading;
  private final Role role;

  JudgedColumn(String name, DeclaredColumn source, ColumnReading reading, Role role) {
    this.name = name;
    this.source = source;
    this.reading = reading;
    this.role = role;
  }

  public String name() {
    return name;
  }

  /** What the column's source declared. */
  public ColumnKind declared() {
    return source.kind();
  }

  /** Whether its levels run from low to high. Two values do, unless the caller says otherwise. */
  public boolean ordered() {
    return reading.ordered();
  }

  public Role role() {
    return role;
  }

  /**
   * Each row's level, from 0 with none unused, or −1 for a gap. Unordered levels are sorted by
   * label, so they do not depend on the order of the rows. The array is shared: never write to it.
   */
  public int[] levels() {
    return reading.ranks().levels();
  }

  public int levelCount() {
    return margin().levels();
  }

  /** The sizes of the levels. Its n is the number of rows that have a value. */
  public Margin margin() {
    return reading.ranks().margin();
  }

  /** The number of rows without a value. */
  public int gaps() {
    return levels().length - margin().n();
  }

  /** Each level's label, or none for a column of plain numbers or times. */
  public List<String> labels() {
    return reading.labels();
  }

  /** A row's number or time, or its level if the column has labels, or NaN for a gap. */
  public double value(int row) {
    int level = levels()[row];
    if (level < 0) {
      return Double.NaN;
    }
    if (reading.numbers().length > 0) {
      return reading.numbers()[level];
    }
    return labels().isEmpty() ? source.value(row) : level;
  }

  DeclaredColumn source() {
    return source;
  }

  /** The same column, of which one more thing is said. */
  JudgedColumn with(Remark remark) {
    List<Remark> remarks = new ArrayList<>(remarks());
    remarks.add(remark);
    ColumnReading noted =
        new ColumnReading(
            ranks(), ordered(), labels(), reading.numbers(), reading.mixed(), remarks);
    return new JudgedColumn(name, source, noted, role);
  }

  Ranks ranks() {
    return reading.ranks();
  }

  List<Remark> remarks() {
    return reading.remarks();
  }
}
