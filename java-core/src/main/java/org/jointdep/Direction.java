package org.jointdep;

/** The way in which a monotone fit may move. A flat curve counts as both. */
public enum Direction {
  /** Whichever direction fits better, and {@link #INCREASING} if both fit equally well. */
  AUTO,

  /** The curve never falls. */
  INCREASING,

  /** The curve never rises. */
  DECREASING
}
