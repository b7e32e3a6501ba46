package org.jointdep;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** The area under one orientation's Kendall curve. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class AukResult extends Result {
  private final double auk;
  private final String orientation;
  private final boolean leaveOneOut;

  /**
   * @param header the rows and columns used
   * @param auk the area
   * @param orientation the columns' signs
   * @param leaveOneOut whether no row counted itself
   * @hidden
   */
  public AukResult(Header header, double auk, String orientation, boolean leaveOneOut) {
    super(header, List.of());
    this.auk = auk;
    this.orientation = orientation;
    this.leaveOneOut = leaveOneOut;
  }

  /** {@return the area: about ½ under independence, and less under positive dependence} */
  public double auk() {
    return auk;
  }

  /** {@return a sign for each column, such as "-++" when the first of three is negated} */
  public String orientation() {
    return orientation;
  }

  /** {@return whether each row was left out of its own count} */
  public boolean leaveOneOut() {
    return leaveOneOut;
  }

  @Override
  Fields describe() {
    return Fields.of("auk")
        .number("auk", auk)
        .string("orientation", orientation)
        .flag("leave_one_out", leaveOneOut)
        .csv("", "n,d,orientation,leave_one_out,auk");
  }
}
