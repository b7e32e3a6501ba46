package org.jointdep;

/** Hears how far a long call has come: on the calling thread, at most twenty times a second. */
@FunctionalInterface
public interface Progress {
  /**
   * Reports progress.
   *
   * @param stage what is being done, in words for the end user
   * @param fraction the finished share of that stage, from 0 to 1
   */
  void update(String stage, double fraction);

  /**
   * Receives a sentence to show at once, even where progress is not shown. A call that expects to
   * take over ten seconds says so as it starts, and then gives its warnings about the columns, so
   * that nobody waits for a misread table. The default ignores it.
   *
   * @param message a sentence for the end user
   */
  default void notice(String message) {}
}
