package org.jointdep.internal.scores.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class CanonicalCorrelationTest {
  @Property(tries = 200, seed = "2718")
  void itIsTheLargestSingularValue(
      @ForAll @IntRange(min = 1, max = 12) int rows,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[][] block = new double[rows][];
    Arrays.setAll(block, row -> random.doubles(columns, -0.2, 0.2).toArray());
    double root = new SingularValueDecomposition(new Array2DRowRealMatrix(block)).getNorm();
    assertThat(CanonicalCorrelation.of(block).squared()).isCloseTo(root * root, within(1e-8));
  }

  /** Columns that are nearly copies of each other have several correlations near 1. */
  @Test
  void nearlyEqualCorrelationsAreToldApart() {
    for (double gap : new double[] {1e-2, 1e-4, 1e-6, 0}) {
      double[][] block = {{0.999 - gap, 0, 0}, {0, 0.999 - gap, 0}, {0, 0, 0.999}};
      assertThat(CanonicalCorrelation.of(block).squared()).isCloseTo(0.999 * 0.999, within(1e-10));
    }
    assertThat(CanonicalCorrelation.of(new double[3][3]).squared()).isZero();
  }
}
