package org.jointdep.lab.page;

/** How a row of a table stands against its target. */
public enum Mark {
  PASS("pass"),
  MISS("**miss**"),
  NO_TARGET("–");

  private final String text;

  Mark(String text) {
    this.text = text;
  }

  public static Mark of(boolean passed) {
    return passed ? PASS : MISS;
  }

  String text() {
    return text;
  }
}
