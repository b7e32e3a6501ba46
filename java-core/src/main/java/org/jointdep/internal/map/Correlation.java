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
    double swap = normal.left().jump() * normal.right().jump() / pair.left().n();
    boolean moderate = normal.isModerate(mean);
    boolean extreme = false;
    if (!moderate) {
      // An empty corner would give ±1 on no evidence: move up to half a row into it.
      double bound = normal.bound();
      double most = bound * bound / (bound + swap / 2);
      extreme = mean > most;
      mean = Math.min(mean, most);
    }
    double rho = normal.correlation(mean);
    double slope = normal.slope();
    double reach = confidence.deviate / Math.sqrt(Math.max(0, pair.df() - 2));
    double least = reach / (normal.left().first()[1] * normal.right().first()[1]);
    double error = reach * Math.sqrt(Math.max(0, variance(pair, normal, sign * rho)));
    double own = error / (slope * (1 - rho * rho));
    double width = own > least ? own : least;
    double low = shifted(rho, -width);
    double high = extreme ? 1 : shifted(rho, width);
    if (!moderate) {
      // Near the bound Fisher's z can be far too wide. The shortfall is then like a count of rows
      // out of place, whose root has a steady variance; and a few such rows may have gone unseen.
      double root = Math.sqrt(normal.bound() - mean);
      double farthest = root + (extreme ? 0 : error / (2 * root));
      double lowest = normal.bound() - farthest * farthest - confidence.unseenRows * swap;
      double counted = lowest > 0 ? normal.correlation(lowest) : 0;
      low = Math.min(shifted(rho, -least), extreme ? counted : Math.max(low, counted));
    }
    double value = Math.abs(signed) > 1 - 1e-10 ? 1 : rho;
    return sign > 0 ? new Correlation(value, low, high) : new Correlation(-value, -high, -low);
  }

  /** The correlation whose Fisher's z is this much higher, by the sum rule for tanh. */
  private static double shifted(double rho, double by) {
    double step = FastMath.tanh(by);
    return Math.abs(step) == 1 ? step : (rho + step) / (1 + rho * step);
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
