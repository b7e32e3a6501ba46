package org.jointdep;

/** The tests of the hypothesis that all columns are mutually independent. */
public enum Method {
  /** Combines four permutation tests that see different kinds of dependence. Always exact. */
  OMNIBUS,
  /** The paper's test, by permutation. Exact, but weak unless the dependence is positive. */
  AUK,
  /**
   * The paper's test, by its normal limit. Reliable only for two untied columns and n &gt; 1,000.
   */
  ASYMPTOTIC
}
