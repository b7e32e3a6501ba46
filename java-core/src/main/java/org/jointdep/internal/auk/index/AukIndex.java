package org.jointdep.internal.auk.index;

/** The index I: the areas' distance from ½, as a share of its value under perfect dependence. */
public final class AukIndex {
  private AukIndex() {}

  public static double of(double[] areas) {
    double sum = 0;
    for (double area : areas) {
      sum += (area - 0.5) * (area - 0.5);
    }
    return Math.sqrt(sum) / perfectDistance(areas.length);
  }

  /** √(2^(d−2) − 2^(1−d) + 2^(1−2d)), from the number of orientations 2^d. */
  static double perfectDistance(int orientations) {
    double share = 1.0 / orientations;
    return Math.sqrt(orientations / 4.0 - 2 * share + 2 * share * share);
  }
}
