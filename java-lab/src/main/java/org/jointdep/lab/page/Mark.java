package org.jointdep.lab.page;

/** The outcome of a row's check. It goes to the console and the exit status, never to the page. */
public enum Mark {
  PASS,
  MISS,
  NO_TARGET;

  public static Mark of(boolean passed) {
    return passed ? PASS : MISS;
  }
}
