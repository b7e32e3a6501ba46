package org.jointdep.internal.map;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * The correlation of the normal that, cut into two columns' ties, has their mean product of first
 * scores. Its interval is symmetric in Fisher's z, with the data's own variance but no less than a
 * normal's, so it widens for heavy tails and does not collapse for a sparse table.
 */
record Correlation(double value, double low, double high) {
  static final Correlation NONE = new Correlation(Double.NaN, Double.NaN, Double.NaN);

  /**
   * Near ±1 the data's own variance is mostly rounding, so its root is capped at this many floors.
   */
  private static final double WIDEST = 10;

  /** A confidence level as the two numbers that an interval needs. */
  record Confidence(double deviate, double unseenRows) {
    static Confidence of(double level) {
      return new Confidence(Math.sqrt(2) * Erf.erfInv(level), -FastMath.log((1 - level) / 2));
    }
  }

  static Correlation of(Coefficients pair, Confidence confidence) {
    double signed = pair.block(1, 1)[0][0];
    int sign = signed < 0 ? -1 : 1;
    double mean = Math.abs(signed);
    CutNormal normal = new CutNormal(pair.left(), pair.right(), sign);
    double inner = 1;
    boolean extreme = false;
    if (!normal.isModerate(mean)) {
      // An empty corner would give ±1 on no evidence: move up to half a row into it.
      double bound = normal.bound();
      double swap = normal.left().jump() * normal.right().jump() / pair.left().n();
      double most = bound * bound / (bound + swap / 2);
      extreme = mean > most;
      if (extreme) {
        double unseen = bound - confidence.unseenRows * swap;
        inner = unseen > 0 ? normal.correlation(unseen) : 0;
        mean = most;
      }
    }
    double rho = normal.correlation(mean);
    double floor = 1 / (normal.left().first()[1] * normal.right().first()[1]);
    double own = Math.sqrt(variance(pair, normal, sign * rho)) / (normal.slope() * (1 - rho * rho));
    double spread = own > floor && !extreme ? Math.min(own, WIDEST * floor) : floor;
    double width = confidence.deviate * spread / Math.sqrt(Math.max(0, pair.df() - 2));
    // The sum rule for tanh adds the width to Fisher's z.
    double step = width < 15 ? FastMath.tanh(width) : 1;
    double low = step == 1 ? -1 : Math.min(inner, (rho - step) / (1 - rho * step));
    double high = extreme ? 1 : (rho + step) / (1 + rho * step);
    double value = Math.abs(signed) > 1 - 1e-10 ? 1 : rho;
    return sign > 0 ? new Correlation(value, low, high) : new Correlation(-value, -high, -low);
  }

  /** The variance of a row's influence, ab − λ₁a − λ₂a² − μ₁b − μ₂b², on the mean product. */
  private static double variance(Coefficients pair, CutNormal normal, double rho) {
    Coefficients.Moments m = pair.moments();
    double r = m.ab();
    // Residuals are only centred and scaled, as for Pearson's correlation.
    double[] plain = {0, r / 2};
    double[] l = pair.residual() ? plain : normal.left().rankInfluence(normal.right(), rho, r);
    double[] u = pair.residual() ? plain : normal.right().rankInfluence(normal.left(), rho, r);
    double withLeft = l[0] * m.aab() + l[1] * (m.aaab() - r);
    double withRight = u[0] * m.abb() + u[1] * (m.abbb() - r);
    double left = l[0] * l[0] + 2 * l[0] * l[1] * m.aaa() + l[1] * l[1] * (m.aaaa() - 1);
    double right = u[0] * u[0] + 2 * u[0] * u[1] * m.bbb() + u[1] * u[1] * (m.bbbb() - 1);
    double across =
        l[0] * (u[0] * r + u[1] * m.abb()) + l[1] * (u[0] * m.aab() + u[1] * (m.aabb() - 1));
    double misfit =
        pair.residual()
            ? 0
            : normal.left().misfit(normal.right(), rho, u)
                + normal.right().misfit(normal.left(), rho, l);
    return m.aabb() - r * r - 2 * (withLeft + withRight) + left + right + 2 * across - misfit;
  }
}
