package org.jointdep.internal.auk.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class NullSigmaTest {
  /** The file holds values from exact arithmetic, to 12 decimals. */
  @ParameterizedTest
  @CsvFileSource(resources = "null-sigma.csv", numLinesToSkip = 1)
  void equalsTheReference(int d, double sigma) {
    assertThat(NullSigma.exact(d)).isCloseTo(sigma, within(1e-12));
  }

  /** From the binomial expansion of the same series in Python's fractions.Fraction. */
  @ParameterizedTest
  @CsvSource({"16, 8.8535834834244967", "40, 8949.1612250679325"})
  void keepsItsDigitsInManyDimensions(int d, double sigma) {
    assertThat(NullSigma.exact(d)).isCloseTo(sigma, withinPercentage(1e-11));
  }
}
