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
}
