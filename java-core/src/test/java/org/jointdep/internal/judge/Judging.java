package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Job;

/** A table to be judged, set up column by column. */
final class Judging {
  private final List<DeclaredColumn> columns = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  Rules rules = Rules.NONE;
  Hints hints = Hints.NONE;

  Judging numbers(String name, double... values) {
    return add(name, DeclaredColumn.of(values, 0, values.length));
  }

  /** Lists the labels in the order in which they first appear. */
  Judging words(String name, ColumnKind kind, String... cells) {
    List<String> labels = Arrays.stream(cells).distinct().toList();
    return add(
        name,
        DeclaredColumn.of(kind, Arrays.stream(cells).mapToInt(labels::indexOf).toArray(), labels));
  }

  Judging add(String name, DeclaredColumn column) {
    names.add(name);
    columns.add(column);
    return this;
  }

  JudgedTable table() {
    return JudgedTable.of(columns, names, hints, rules, Job.on(1));
  }

  JudgedColumn first() {
    return table().columns().get(0);
  }

  List<String> notes() {
    JudgedTable table = table();
    return table.notes(table.columns());
  }

  /** The warnings of a call that uses the columns which the table chooses. */
  List<String> warnings() {
    JudgedTable table = table();
    return NoticeCode.texts(
        table.warnings(table.choose(table.columns(), List.of()).columns(), List.of(), 0));
  }

  static Judging text(String... cells) {
    return new Judging().words("x", ColumnKind.TEXT, cells);
  }

  static int[] upwards(int n) {
    return IntStream.range(0, n).toArray();
  }
}
