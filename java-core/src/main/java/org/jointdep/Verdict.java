package org.jointdep;

/** Where a Kendall curve leaves the band that independence would keep it in. */
public enum Verdict {
  /** Only upwards: negative dependence in this orientation. */
  ABOVE,
  /** Only downwards: positive dependence in this orientation. */
  BELOW,
  /** On both sides. */
  CROSSING,
  /** Nowhere. */
  INSIDE
}
