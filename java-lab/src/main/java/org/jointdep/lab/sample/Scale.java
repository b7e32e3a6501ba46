package org.jointdep.lab.sample;

import java.util.function.DoubleUnaryOperator;

/** The kinds of column, each a rising function of a standard normal. */
public enum Scale {
  CONTINUOUS("continuous"),
  FIVE_LEVEL("five-level"),
  BINARY("binary"),
  MOSTLY_ZERO("80% zeros");

  private static final double NORMAL_80TH_PERCENTILE = 0.8416212335729143;

  private final String label;

  Scale(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Columns of this kind, made from normals whose correlations are all ρ ≥ 0. */
  public Law law(int d, double rho) {
    return Elliptical.equicorrelated(d, rho).map(cut());
  }

  private DoubleUnaryOperator cut() {
    return switch (this) {
      case CONTINUOUS -> z -> z;
      case FIVE_LEVEL -> z -> above(z, -1.2) + above(z, -0.4) + above(z, 0.4) + above(z, 1.2);
      case BINARY -> z -> above(z, 0.6);
      case MOSTLY_ZERO -> z -> Math.max(0, z - NORMAL_80TH_PERCENTILE);
    };
  }

  private static int above(double z, double cut) {
    return z > cut ? 1 : 0;
  }
}
