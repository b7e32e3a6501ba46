package org.jointdep.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SubsetScreenTest {
  /** R 4.2.2: p.adjust(c(0.04, 0.001, 0.3, 0.011, 0.012, 0.6), "holm"). */
  @Test
  void holmAgreesWithR() {
    assertThat(SubsetScreen.holm(new double[] {0.04, 0.001, 0.3, 0.011, 0.012, 0.6}))
        .containsExactly(new double[] {0.12, 0.006, 0.6, 0.055, 0.055, 0.6}, within(1e-15));
  }

  @Test
  void countsOfSubVectorsAreBinomial() {
    assertThat(Combinations.of(30, Combinations.sizes(30, new int[0]))).hasSize(435 + 4060);
    assertThat(Combinations.of(5, Combinations.sizes(5, new int[0]))).hasSize(32 - 5 - 1);
    assertThat(Combinations.sizes(1414, new int[] {2, 2})).containsExactly(2);
    assertThat(Combinations.sizes(181, new int[0])).containsExactly(2, 3);
  }
}
