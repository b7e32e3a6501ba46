package org.jointdep.internal.auk.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jointdep.internal.auk.inference.PValue;
import org.junit.jupiter.api.Test;

class SubsetScreenTest {
  /** R 4.2.2: p.adjust(c(0.04, 0.001, 0.3, 0.011, 0.012, 0.6), "holm"). */
  @Test
  void holmAgreesWithR() {
    PValue[] p =
        DoubleStream.of(0.04, 0.001, 0.3, 0.011, 0.012, 0.6)
            .mapToObj(value -> new PValue(value, value == 0.001))
            .toArray(PValue[]::new);
    PValue[] adjusted = SubsetScreen.holm(p);
    assertThat(Stream.of(adjusted).mapToDouble(PValue::value).toArray())
        .containsExactly(new double[] {0.12, 0.006, 0.6, 0.055, 0.055, 0.6}, within(1e-15));
    assertThat(adjusted)
        .extracting(PValue::atFloor)
        .containsExactly(false, true, false, false, false, false);
  }

  @Test
  void countsOfSubVectorsAreBinomial() {
    assertThat(Combinations.of(30, Combinations.sizes(30, new int[0]))).hasSize(435 + 4060);
    assertThat(Combinations.of(5, Combinations.sizes(5, new int[0]))).hasSize(32 - 5 - 1);
    assertThat(Combinations.sizes(1414, new int[] {2, 2})).containsExactly(2);
    assertThat(Combinations.sizes(181, new int[0])).containsExactly(2, 3);
  }
}
