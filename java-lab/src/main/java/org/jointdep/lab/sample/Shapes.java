package org.jointdep.lab.sample;

/** Laws given by a formula for the row: noisy curves, lifetimes and quotients. */
final class Shapes {
  private Shapes() {}

  /** Exponential margins with the first two rates, which share a shock with the third. */
  static Law commonShock(double first, double second, double shared) {
    return new Law(
        2,
        draws -> {
          double shock = draws.exponential() / shared;
          return new double[] {
            Math.min(draws.exponential() / (first - shared), shock),
            Math.min(draws.exponential() / (second - shared), shock)
          };
        });
  }

  static Law gumbelExponential(double e) {
    return new Law(
        2,
        draws -> {
          double x = draws.exponential();
          double w = 1 + e * x;
          double extra = draws.uniform() < e / w ? draws.exponential() : 0;
          return new double[] {x, w * (draws.exponential() + extra)};
        });
  }

  static Law noiseOverSquare() {
    return new Law(
        2,
        draws -> {
          double x = 5 + draws.normal();
          return new double[] {x, (5 + draws.normal()) / (x * x)};
        });
  }

  static Law ratio() {
    return new Law(
        2,
        draws -> {
          double x = 2 + draws.normal();
          return new double[] {x, x / (5 + draws.normal())};
        });
  }

  static Law circle() {
    return new Law(
        2,
        draws -> {
          double angle = 2 * Math.PI * draws.uniform();
          return new double[] {Math.cos(angle), Math.sin(angle)};
        });
  }

  static Law spiral(double noise) {
    return new Law(
        2,
        draws -> {
          double t = 3 * Math.PI * draws.uniform();
          return new double[] {
            t * Math.cos(t) + noise * draws.normal(), t * Math.sin(t) + noise * draws.normal()
          };
        });
  }

  static Law parabola(double noise) {
    return new Law(
        2,
        draws -> {
          double x = 2 * draws.uniform() - 1;
          return new double[] {x, x * x + noise * draws.normal()};
        });
  }

  static Law wave(double noise) {
    return new Law(
        2,
        draws -> {
          double x = draws.uniform();
          return new double[] {x, Math.sin(6 * Math.PI * x) + noise * draws.normal()};
        });
  }

  /** Three columns of which every two are independent. */
  static Law parity(double noise) {
    return new Law(
        3,
        draws -> {
          double x = draws.normal();
          double y = draws.normal();
          return new double[] {x, y, Math.copySign(draws.normal(), x * y) + noise * draws.normal()};
        });
  }
}
