package org.jointdep;

/** Whether other columns account for a related pair. None of these speaks of causes. */
public enum Link {
  /** No few of the table's other columns account for it. One that was not measured still may. */
  DIRECT,
  /** Given some other columns the link is gone, and under half its strength is left. */
  EXPLAINED,
  /** Given some other columns the link is no longer clear, but neither is it clearly gone. */
  UNSURE
}
