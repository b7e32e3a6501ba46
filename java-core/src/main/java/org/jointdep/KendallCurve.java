package org.jointdep;

/** One orientation's Kendall curve with its band, at the points of {@link CurvesResult#grid}. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class KendallCurve {
  private final String orientation;
  private final double auk;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;

  /**
   * @param orientation the columns' signs
   * @param auk the area
   * @param values the curve
   * @param lower the band's lower edge
   * @param upper the band's upper edge
   * @hidden
   */
  public KendallCurve(
      String orientation, double auk, double[] values, double[] lower, double[] upper) {
    this.orientation = orientation;
    this.auk = auk;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  /** {@return a sign for each column, such as "-++" when the first of three is negated} */
  public String orientation() {
    return orientation;
  }

  /** {@return the orientation's area, from all rows} */
  public double auk() {
    return auk;
  }

  /** {@return the empirical Kendall function; with blocks, its mean over them} */
  public double[] values() {
    return values.clone();
  }

  /**
   * {@return the lower edge of the band that holds a whole curve of independent data 95% of the
   * time}
   */
  public double[] lower() {
    return lower.clone();
  }

  /** {@return the upper edge of that band} */
  public double[] upper() {
    return upper.clone();
  }

  /** {@return where the curve leaves its band} */
  public Verdict verdict() {
    boolean above = false;
    boolean below = false;
    for (int k = 0; k < values.length; k++) {
      above |= values[k] > upper[k];
      below |= values[k] < lower[k];
    }
    if (above) {
      return below ? Verdict.CROSSING : Verdict.ABOVE;
    }
    return below ? Verdict.BELOW : Verdict.INSIDE;
  }
}
