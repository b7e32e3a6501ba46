package org.jointdep;

import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;

/** Sub-vectors ranked by the strength of their dependence. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class SubsetsResult extends Result {
  private final List<Subset> subsets;
  private final int computed;
  private final int dependent;
  private final int permutations;
  private final int blocks;
  private final double confidence;

  /**
   * @param header the rows and columns used
   * @param subsets the sub-vectors
   * @param computed how many were computed
   * @param dependent how many are dependent
   * @param permutations the number of null draws
   * @param blocks the number of blocks
   * @param confidence the confidence of an interval
   * @param warnings the warnings
   * @hidden
   */
  public SubsetsResult(
      Header header,
      List<Subset> subsets,
      int computed,
      int dependent,
      int permutations,
      int blocks,
      double confidence,
      List<Notice> warnings) {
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

  /**
   * {@return the null draws that the least possible p-value stands for, which grow with the number
   * of sub-vectors}
   */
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
  Fields describe() {
    return Fields.of("subsets")
        .integer("computed", computed)
        .integer("dependent", dependent)
        .integer("permutations", permutations)
        .integer("blocks", blocks)
        .number("confidence", confidence)
        .table("subsets", table(subsets))
        .csv(
            "subsets",
            "columns,size,index,standardized,calibrated,interval_low=interval[0],interval_high=interval[1],level,p_value,p_adjusted,tau,emergent");
  }

  static Fields table(List<Subset> subsets) {
    return new TableFields<>(subsets)
        .stringLists("columns", Subset::columns)
        .integers("size", row -> row.columns().size())
        .numbers("index", row -> row.hasIndex() ? row.index() : Double.NaN)
        .numbers("standardized", row -> row.hasIndex() ? row.standardized() : Double.NaN)
        .numbers("calibrated", row -> row.hasCalibrated() ? row.calibrated() : Double.NaN)
        .numberLists(
            "interval",
            row ->
                row.hasCalibrated()
                    ? new double[] {row.interval().low(), row.interval().high()}
                    : new double[0])
        .strings("level", row -> row.hasCalibrated() ? row.level().label() : null)
        .numbers("p_value", Subset::pValue)
        .numbers("p_adjusted", Subset::pAdjusted)
        .numbers("tau", row -> row.tau().orElse(Double.NaN))
        .flags("emergent", Subset::emergent)
        .flags("p_at_floor", Subset::pValueAtFloor)
        .flags("p_adjusted_at_floor", Subset::pAdjustedAtFloor)
        .flags("hinted_by_smaller", Subset::hintedBySmaller)
        .columns();
  }
}
