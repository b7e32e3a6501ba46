package org.jointdep.table;

/** Loads a column of numbers or dates in which marks such as ? and .. stand for gaps. */
final class MarkLoader extends ColumnLoader {
  private final ColumnLoader values;

  MarkLoader(ColumnLoader values) {
    super(values.survey, null);
    this.values = values;
  }

  @Override
  ColumnLoader inChunks() {
    return new MarkLoader(values.inChunks());
  }

  @Override
  int bytesPerRow() {
    return values.bytesPerRow();
  }

  @Override
  void allocate(int rows) {
    values.allocate(rows);
  }

  /** The inner loader stores only cells of its own kind, and so leaves a gap for a mark. */
  @Override
  void store(int index, Row row, CellReader cells) {
    values.load(index, row, cells);
  }

  @Override
  Column finish() {
    return values.finish();
  }
}
