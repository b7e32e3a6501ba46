package org.jointdep;

import java.util.List;
import org.jointdep.internal.auk.Strength;
import org.jointdep.internal.describe.Fields;

/** How strongly the columns depend on each other. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class IndexResult extends Result {
  private final double[] areas;
  private final Strength strength;
  private final Phi phi;
  private final double confidence;

  /**
   * @param header the rows and columns used
   * @param areas the exact areas, or none
   * @param strength the indices
   * @param phi the kind of φ
   * @param confidence the confidence of an interval
   * @param warnings the warnings
   * @hidden
   */
  public IndexResult(
      Header header,
      double[] areas,
      Strength strength,
      Phi phi,
      double confidence,
      List<Notice> warnings) {
    super(header, warnings);
    this.areas = areas;
    this.strength = strength;
    this.phi = phi;
    this.confidence = confidence;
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

  /**
   * {@return the level of I*}
   *
   * @throws IllegalStateException unless {@link #hasIndex}
   */
  public Level standardizedLevel() {
    return Level.of(standardized());
  }

  /**
   * {@return the 2<sup>d</sup> areas by orientation code, in which bit j is set when column j is
   * negated}
   *
   * @throws IllegalStateException unless {@link #hasIndex}
   */
  public double[] areas() {
    return exactAreas().clone();
  }

  /**
   * {@return the area of the data as given}
   *
   * @throws IllegalStateException unless {@link #hasIndex}
   */
  public double auk() {
    return exactAreas()[0];
  }

  /** {@return the kind of φ that was asked for} */
  public Phi phi() {
    return phi;
  }

  /** {@return the confidence of the interval} */
  public double confidence() {
    return confidence;
  }

  /**
   * @return the indices
   * @hidden
   */
  public Strength strength() {
    return strength;
  }

  private double[] exactAreas() {
    strength.requireExact();
    return areas;
  }

  @Override
  Fields describe() {
    boolean exact = hasIndex();
    boolean simulated = hasCalibrated();
    return Fields.of("index")
        .numbers("areas", exact ? areas : null)
        .number("auk", exact ? auk() : null)
        .number("index", exact ? index() : null)
        .number("standardized", exact ? standardized() : null)
        .string("standardized_level", exact ? standardizedLevel().label() : null)
        .string("phi", Fields.word(phi))
        .number("calibrated", simulated ? calibrated() : null)
        .numbers("interval", simulated ? new double[] {interval().low(), interval().high()} : null)
        .number("confidence", confidence)
        .blankInFiles("confidence", !simulated)
        .string("level", simulated ? level().label() : null)
        .csv(
            "",
            "n,d,auk,index,standardized,standardized_level,calibrated,interval_low=interval[0],interval_high=interval[1],level");
  }
}
