package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Laws with uniform margins. */
final class Copulas {
  private Copulas() {}

  static Law clayton(int d, double theta) {
    return archimedean(d, draws -> draws.gamma(1 / theta), t -> Math.pow(1 + t, -1 / theta));
  }

  /** The frailty is logarithmic: geometric, failing with probability 1 − exp(−θU). */
  static Law frank(int d, double theta) {
    return archimedean(
        d,
        draws -> geometric(Math.exp(-theta * draws.uniform()), draws),
        t -> -Math.log1p(Math.expm1(-theta) * Math.exp(-t)) / theta);
  }

  /** The frailty is positive stable with index 1/θ, by Kanter's formula. */
  static Law gumbel(int d, double theta) {
    double alpha = 1 / theta;
    return archimedean(
        d,
        draws -> {
          double angle = Math.PI * draws.uniform();
          return Math.sin(alpha * angle)
              / Math.pow(Math.sin(angle), theta)
              * Math.pow(Math.sin((1 - alpha) * angle) / draws.exponential(), theta - 1);
        },
        t -> Math.exp(-Math.pow(t, alpha)));
  }

  /** The frailty is Sibuya's: geometric, with a Beta(1/θ, 1 − 1/θ) chance of success. */
  static Law joe(int d, double theta) {
    double alpha = 1 / theta;
    return archimedean(
        d,
        draws -> {
          double part = draws.gamma(alpha);
          return geometric(part / (part + draws.gamma(1 - alpha)), draws);
        },
        t -> 1 - Math.pow(-Math.expm1(-t), alpha));
  }

  /** A copula for |a| ≤ 1. The paper also runs the generator at a = 5. */
  static Law morgenstern(double a) {
    return new Law(
        2,
        draws -> {
          double x = draws.uniform();
          return new double[] {x, tilted(a * (2 * x - 1), draws)};
        });
  }

  /** The density is 1 + θ(1 − 2u)(1 − 2v)(1 − 2w), so every pair is independent. */
  static Law fgmTriple(double theta) {
    return new Law(
        3,
        draws -> {
          double u = draws.uniform();
          double v = draws.uniform();
          return new double[] {u, v, tilted(-theta * (1 - 2 * u) * (1 - 2 * v), draws)};
        });
  }

  /** Inverts the conditional distribution function, which is a quadratic equation in v. */
  static Law plackett(double odds) {
    return new Law(
        2,
        draws -> {
          double u = draws.uniform();
          double t = draws.uniform();
          double a = t * (1 - t);
          double spread = a * (odds - 1) * (odds - 1);
          double middle = 2 * a * (u * odds * odds + 1 - u) + odds * (1 - 2 * a);
          double root = Math.sqrt(odds * (odds + 4 * u * (1 - u) * spread));
          return new double[] {u, (middle - (1 - 2 * t) * root) / (2 * (odds + spread))};
        });
  }

  /** Marshall and Olkin's construction: ψ(E/V), where ψ is the Laplace transform of V. */
  private static Law archimedean(int d, ToDoubleFunction<Draws> frailty, DoubleUnaryOperator psi) {
    return new Law(
        d,
        draws -> {
          double v = frailty.applyAsDouble(draws);
          double[] row = new double[d];
          Arrays.setAll(row, j -> psi.applyAsDouble(draws.exponential() / v));
          return row;
        });
  }

  private static double geometric(double success, Draws draws) {
    return 1 + Math.floor(Math.log(draws.uniform()) / Math.log1p(-success));
  }

  /** Solves (1 − b)y + by² = U. */
  private static double tilted(double b, Draws draws) {
    double u = draws.uniform();
    return 2 * u / (Math.sqrt((1 - b) * (1 - b) + 4 * b * u) + 1 - b);
  }
}
