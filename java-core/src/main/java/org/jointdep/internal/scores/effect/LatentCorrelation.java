package org.jointdep.internal.scores.effect;

import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.pairwise.Coefficients;

/**
 * The correlation of the normal that, cut into two columns' ties, has their mean product of first
 * scores. Its interval is symmetric in Fisher's z, with the data's own variance but no less than a
 * normal's, so it widens for heavy tails and does not collapse for a sparse table.
 *
 * @param error the standard error of its Fisher's z, widened where its interval has Student's law
 */
public record LatentCorrelation(double value, double low, double high, double error) {
  static final LatentCorrelation NONE =
      new LatentCorrelation(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  static LatentCorrelation of(Coefficients pair, Confidence confidence) {
    double signed = pair.block(1, 1)[0][0];
    int sign = signed < 0 ? -1 : 1;
    double mean = Math.abs(signed);
    CutBivariateNormal normal =
        new CutBivariateNormal(pair.left().scored(), pair.right().scored(), sign);
    boolean moderate = normal.isModerate(mean);
    boolean extreme = normal.inside(mean) < mean;
    mean = normal.inside(mean);
    double rho = normal.correlation(mean);
    Coefficients.Influence influence = pair.influence();
    double deviate = confidence.deviate(influence.freedom());
    double slope = normal.slope();
    double reach = deviate / Math.sqrt(Math.max(0, influence.rows() - 2));
    double least = reach / (normal.left().first()[1] * normal.right().first()[1]);
    double error =
        deviate * Math.sqrt(Math.max(0, variance(influence, normal, sign * rho, signed)));
    double own = error / (slope * (1 - rho * rho));
    double width = own > least ? own : least;
    double low = shifted(rho, -width);
    double high = extreme ? 1 : shifted(rho, width);
    if (!moderate) {
      // Near the bound Fisher's z can be far too wide. The shortfall is then like a count of rows
      // out of place, whose root has a steady variance; and a few such rows may have gone unseen.
      double root = Math.sqrt(normal.bound() - mean);
      double farthest = root + (extreme ? 0 : error / (2 * root));
      double lowest =
          normal.bound() - farthest * farthest - confidence.unseenRows() * normal.swap();
      double counted = lowest > 0 ? normal.correlation(lowest) : 0;
      low = Math.min(shifted(rho, -least), extreme ? counted : Math.max(low, counted));
    }
    double value = Math.abs(signed) > 1 - 1e-10 ? 1 : rho;
    return sign > 0
        ? new LatentCorrelation(value, low, high, width / confidence.deviate())
        : new LatentCorrelation(-value, -high, -low, width / confidence.deviate());
  }

  /** The correlation whose Fisher's z is this much higher, by the sum rule for tanh. */
  static double shifted(double rho, double by) {
    double step = FastMath.tanh(by);
    return Math.abs(step) == 1 ? step : (rho + step) / (1 + rho * step);
  }

  /**
   * The variance of the mean product r, on which a row's influence is ab − λ₁a − λ₂a² − μ₁b − μ₂b².
   */
  private static double variance(
      Coefficients.Influence influence, CutBivariateNormal normal, double rho, double r) {
    // Residuals are only centred and scaled, as for Pearson's correlation.
    double[] pearson = {0, r / 2};
    double[] l = influence.plain() ? normal.left().rankInfluence(normal.right(), rho, r) : pearson;
    double[] u = influence.plain() ? normal.right().rankInfluence(normal.left(), rho, r) : pearson;
    double[] slopes = {1, -l[0], -l[1], -u[0], -u[1], l[1] + u[1] - r};
    double variance = 0;
    for (int k = 0; k < slopes.length; k++) {
      variance += slopes[k] * Dots.dot(influence.products()[k], slopes);
    }
    double misfit =
        influence.plain()
            ? normal.left().misfit(normal.right(), rho, u)
                + normal.right().misfit(normal.left(), rho, l)
            : 0;
    return variance - misfit / influence.rows();
  }
}
