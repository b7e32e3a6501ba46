package org.jointdep.internal.present;

/** SVG path data in whole units and relative steps, which take half the bytes of positions. */
final class Trace {
  private final StringBuilder data = new StringBuilder();
  private int x;
  private int y;
  private boolean drawing;

  void moveTo(int toX, int toY) {
    data.append('m');
    drawing = false;
    step(toX, toY);
  }

  /** Continues a line, or starts the first one. */
  void lineTo(int toX, int toY) {
    if (data.isEmpty()) {
      moveTo(toX, toY);
    } else {
      // Pairs that follow a move are lines already.
      drawing = true;
      step(toX, toY);
    }
  }

  /** A line of no length, which a round cap shows as a dot. */
  void dot(int atX, int atY) {
    bar(atX, atY, 0);
  }

  /** A level line. */
  void bar(int fromX, int atY, int length) {
    moveTo(fromX, atY);
    data.append('h').append(length);
    x += length;
  }

  private void step(int toX, int toY) {
    data.append(drawing && toX >= x ? " " : "").append(toX - x);
    data.append(toY >= y ? " " : "").append(toY - y);
    x = toX;
    y = toY;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
