package org.jointdep.internal.auk.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.internal.auk.normal.Standardization.polynomial;
import static org.jointdep.internal.auk.normal.Standardization.standardize;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.jointdep.Phi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StandardizationTest {
  /** Indices of the liver data, and the I* that Afendras, Markatou and Vexler print for them. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.17583738, 0.354, 0.001",
    "2, 0.46807598, 0.792, 0.001",
    "2, 0.06876600, 0.142, 0.001",
    "3, 0.32210565, 0.651, 0.001",
    "3, 0.11775908, 0.232, 0.001",
    "4, 0.25457056, 0.561, 0.002"
  })
  void autoGivesThePublishedFigures(int d, double index, double published, double tolerance) {
    assertThat(standardize(index, d, Phi.AUTO)).isCloseTo(published, within(tolerance));
  }

  @Test
  void exactUsesNoPolynomial() {
    assertThat(standardize(0.8055, 3, Phi.EXACT)).isCloseTo(0.995, within(1e-4));
    assertThat(polynomial(2, Phi.EXACT)).isEmpty();
    assertThat(polynomial(4, Phi.AUTO)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyPhiRisesFromZeroToOne(Phi phi) {
    for (int d = 2; d <= 16; d++) {
      double previous = standardize(0, d, phi);
      assertThat(previous).isZero();
      for (int i = 1; i <= 500; i++) {
        double value = standardize(i / 500.0, d, phi);
        assertThat(value).isBetween(previous, 1.0);
        previous = value;
      }
      assertThat(previous).isOne();
    }
  }

  /**
   * For d = 2 the six points can be met with a positive slope. The other polynomials through them
   * differ by multiples of q = Π(t − t_i) and t·q, so the smoothest has ∫φ″q″ = ∫φ″(t·q)″ = 0.
   */
  @Test
  void thePolynomialIsTheSmoothestThroughSixPoints() {
    int d = 2;
    PolynomialFunction phi = new PolynomialFunction(polynomial(d, Phi.POLYNOMIAL));
    PolynomialFunction q = new PolynomialFunction(new double[] {1});
    for (double rho : new double[] {0, 0.4, 0.8, 0.95, 0.99, 1}) {
      double index = NormalCurve.index(rho, d);
      assertThat(phi.value(index)).isCloseTo(rho, within(1e-10));
      q = q.multiply(new PolynomialFunction(new double[] {-index, 1}));
    }
    assertThat(curvatureProduct(phi, q)).isCloseTo(0, within(1e-6));
    assertThat(curvatureProduct(phi, q.multiply(new PolynomialFunction(new double[] {0, 1}))))
        .isCloseTo(0, within(1e-6));
  }

  /**
   * From d = 3 on the slope touches zero. The values come from SciPy 1.17.1, optimize.minimize with
   * SLSQP and φ′ ≥ 0 at 4,001 points: least ∫φ″² through the six points for d = 3 and 4, and least
   * squares for d = 6 and 10, where no rising polynomial meets them.
   */
  @ParameterizedTest
  @CsvSource({
    "3, 0.19852, 0.83178, 0.99879",
    "4, 0.16212, 0.89133, 0.99909",
    "6, 0.17522, 0.95254, 0.99546",
    "10, 0.22896, 0.97951, 0.99936"
  })
  void thePolynomialMatchesSciPy(int d, double low, double middle, double high) {
    assertThat(standardize(0.1, d, Phi.POLYNOMIAL)).isCloseTo(low, within(5e-5));
    assertThat(standardize(0.45, d, Phi.POLYNOMIAL)).isCloseTo(middle, within(5e-5));
    assertThat(standardize(0.9, d, Phi.POLYNOMIAL)).isCloseTo(high, within(5e-5));
  }

  private static double curvatureProduct(PolynomialFunction p, PolynomialFunction q) {
    return new GaussIntegratorFactory()
        .legendre(8, 0, 1)
        .integrate(
            p.polynomialDerivative()
                .polynomialDerivative()
                .multiply(q.polynomialDerivative().polynomialDerivative()));
  }

  @Test
  void callersCannotChangeThePolynomials() {
    polynomial(2, Phi.AUTO)[0] = 9;
    polynomial(5, Phi.POLYNOMIAL)[0] = 9;
    assertThat(polynomial(2, Phi.AUTO)).startsWith(0, 2.070);
    assertThat(polynomial(5, Phi.POLYNOMIAL)).hasSize(8).startsWith(0);
  }
}
