package org.jointdep;

import java.util.List;
import java.util.OptionalDouble;
import org.jointdep.internal.auk.Strength;
import org.jointdep.internal.auk.structure.SubsetEvidence;
import org.jointdep.internal.present.Presentation;

/** One sub-vector: how strongly its columns depend on each other, and how surely. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class Subset {
  private final List<String> columns;
  private final Strength strength;
  private final OptionalDouble tau;
  private final SubsetEvidence evidence;

  /**
   * @param columns the columns' names
   * @param strength the indices
   * @param tau Kendall's τ-b, for a pair
   * @param evidence the p-values
   * @hidden
   */
  public Subset(
      List<String> columns, Strength strength, OptionalDouble tau, SubsetEvidence evidence) {
    this.columns = columns;
    this.strength = strength;
    this.tau = tau;
    this.evidence = evidence;
  }

  /** {@return the columns' names} */
  public List<String> columns() {
    return columns;
  }

  /** {@return false only where an analysis left out the exact areas as too slow} */
  public boolean hasIndex() {
    return strength.exact() != null;
  }

  /**
   * {@return the paper's index I: in the population 0 under independence and 1 under perfect
   * monotone dependence}
   *
   * @throws IllegalStateException unless {@link #hasIndex}
   */
  public double index() {
    return strength.requireExact().index();
  }

  /**
   * {@return the paper's standardized index I*, which is I on the scale of a correlation}
   *
   * @throws IllegalStateException unless {@link #hasIndex}
   */
  public double standardized() {
    return strength.requireExact().standardized();
  }

  /** {@return whether calibration was on} */
  public boolean hasCalibrated() {
    return strength.calibration() != null;
  }

  /**
   * {@return the calibrated index, the number to quote: the common correlation, from 0 to 1, of a
   * normal vector that is as dependent as the data}
   *
   * @throws IllegalStateException unless {@link #hasCalibrated}
   */
  public double calibrated() {
    return strength.requireCalibration().estimate();
  }

  /**
   * {@return the calibrated index's confidence interval}
   *
   * @throws IllegalStateException unless {@link #hasCalibrated}
   */
  public Interval interval() {
    return strength.interval();
  }

  /**
   * {@return the level of the calibrated index}
   *
   * @throws IllegalStateException unless {@link #hasCalibrated}
   */
  public Level level() {
    return Level.of(calibrated());
  }

  /** {@return Kendall's τ-b, for a pair} */
  public OptionalDouble tau() {
    return tau;
  }

  /** {@return the p-value of the omnibus test} */
  public double pValue() {
    return evidence.p().value();
  }

  /**
   * {@return whether the p-value is the least that its null draws allow, and so only an upper
   * bound}
   */
  public boolean pValueAtFloor() {
    return evidence.p().atFloor();
  }

  /** {@return the p-value adjusted by Holm's method over all sub-vectors computed} */
  public double pAdjusted() {
    return evidence.adjusted().value();
  }

  /**
   * {@return whether the adjusted p-value comes from a p-value at its floor, and so is only an
   * upper bound}
   */
  public boolean pAdjustedAtFloor() {
    return evidence.adjusted().atFloor();
  }

  /**
   * {@return whether these three or more columns are dependent (adjusted p at most 0.05) although
   * none of their own sub-vectors is} Sub-vectors of sizes that were not chosen are tested for this
   * too, within sets of up to 8 columns; a larger set is emergent only if every size below it was
   * chosen.
   */
  public boolean emergent() {
    return evidence.emergent();
  }

  /**
   * {@return whether these columns are {@link #emergent}, yet one of their own sub-vectors has an
   * unadjusted p-value of at most 0.05}
   */
  public boolean hintedBySmaller() {
    return evidence.hinted();
  }

  /**
   * @return the indices
   * @hidden
   */
  public Strength strength() {
    return strength;
  }

  @Override
  public String toString() {
    return Presentation.subset(SubsetsResult.table(List.of(this)));
  }
}
