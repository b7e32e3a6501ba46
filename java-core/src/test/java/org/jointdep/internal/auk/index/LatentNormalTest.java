package org.jointdep.internal.auk.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the normal model, against closed forms. */
class LatentNormalTest {
  private static final int N = 1_000_000;
  private static final LatentColumn HALVES = LatentColumn.of(Margin.of(new int[] {0, N / 2, N}, 2));

  /** Sheppard: the signs of two normals have covariance 2 asin(ρ)/π. Their scores are ±√(2/π). */
  @ParameterizedTest
  @ValueSource(doubles = {-0.9999, -0.6, 0, 0.1, 0.9, 0.99, 0.999})
  void theBridgeOfTwoMedianSplitsIsSheppards(double rho) {
    double covariance = 4 * Math.asin(rho) / (Math.PI * Math.PI);
    assertThat(new PolychoricSolver(HALVES, HALVES).correlation(covariance))
        .isCloseTo(rho, within(0.01 * (1 - Math.abs(rho)) * Math.abs(rho) + 1e-6));
  }

  /** A normal's covariance with another's score is ρ times that score's variance. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.8, 0.3, 0.99})
  void theBridgeFromAnUntiedColumnIsTheBiserialCorrelation(double rho) {
    PolychoricSolver bridge = new PolychoricSolver(LatentColumn.of(Margin.untied(N)), HALVES);
    assertThat(bridge.correlation(rho * 2 / Math.PI)).isCloseTo(rho, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"-0.5, 1", "-2, 3", "-Infinity, 0.2", "0.6, Infinity", "-6, -4", "2, 2.3"})
  void truncatedNormalsHaveTheirDistribution(double low, double high) {
    NormalDistribution normal = new NormalDistribution();
    TruncatedNormal sampler = new TruncatedNormal(Seeds.COMPLETION.stream(1, 0));
    double[] shares = new double[20_000];
    for (int k = 0; k < shares.length; k++) {
      shares[k] =
          normal.probability(low, sampler.sample(low, high)) / normal.probability(low, high);
    }
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new UniformRealDistribution(), shares))
        .isLessThan(1.95 / Math.sqrt(shares.length));
  }

  /** Two normals lie on the same side of their medians with probability 1/2 + asin(ρ)/π. */
  @Test
  void simulatedSamplesHaveTheCorrelation() {
    int n = 40_000;
    Sample sample = new Simulator(n, 3, 1, Job.on(1)).draw(0, 0.5);
    double agreeing = 0;
    for (int row = 0; row < n; row++) {
      agreeing += sample.levels(0)[row] < n / 2 == sample.levels(2)[row] < n / 2 ? 1 : 0;
    }
    assertThat(agreeing / n).isCloseTo(2.0 / 3, within(0.01));
  }
}
