package org.jointdep;

import java.util.List;

/** Sub-vectors ranked by the strength of their dependence. */
public final class SubsetsResult extends Result {
  private final List<Subset> subsets;
  private final int computed;
  private final int dependent;
  private final int permutations;
  private final int blocks;
  private final double confidence;

  SubsetsResult(
      Header header,
      List<Subset> subsets,
      int computed,
      int dependent,
      int permutations,
      int blocks,
      double confidence,
      List<String> warnings) {
    super(header, warnings);
    this.subsets = subsets;
    this.computed = computed;
    this.dependent = dependent;
    this.permutations = permutations;
    this.blocks = blocks;
    this.confidence = confidence;
  }

  /** {@return the sub-vectors, by falling calibrated index (by I* without calibration)} */
  public List<Subset> subsets() {
    return subsets;
  }

  /** {@return how many were computed, including any beyond the top ones kept} */
  public int computed() {
    return computed;
  }

  /** {@return how many of those have an adjusted p-value of at most 0.05} */
  public int dependent() {
    return dependent;
  }

  /** {@return the most null draws behind a p-value, which grows with the number of sub-vectors} */
  public int permutations() {
    return permutations;
  }

  /** {@return the number of blocks} */
  public int blocks() {
    return blocks;
  }

  /** {@return the confidence of the intervals} */
  public double confidence() {
    return confidence;
  }

  @Override
  public String summary() {
    return Summaries.of(this);
  }
}
