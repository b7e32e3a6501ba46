package org.jointdep.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RoundTripTest {
  @Property(seed = "1", tries = 400)
  void aWrittenTableIsReadBackExactly(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 300) int rows,
      @ForAll @IntRange(min = 2, max = 6) int width,
      @ForAll @IntRange(max = 4) int dialect,
      @ForAll boolean decimalComma,
      @ForAll boolean header,
      @ForAll boolean title) {
    SplittableRandom random = new SplittableRandom(seed);
    String separator = List.of(",", ";", "\t", "|", "  ").get(dialect);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    StringBuilder text = new StringBuilder(title ? "Results" + lineEnd : "");
    if (header) {
      text.append(String.join(separator, List.of("a", "b", "c", "d", "e", "f").subList(0, width)));
      text.append(lineEnd);
    }
    double[][] expected = new double[width][rows];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        BigDecimal value = BigDecimal.valueOf(random.nextDouble(-5000, 5000));
        String cell = value.setScale(4 + 2 * j, RoundingMode.DOWN).toPlainString();
        expected[j][i] = Double.parseDouble(cell);
        cell = decimalComma ? cell.replace('.', ',') : cell;
        text.append(cell.contains(separator) ? '"' + cell + '"' : cell);
        text.append(j + 1 < width ? separator : lineEnd);
      }
    }
    assertThat(Reading.values(new Reading().read(text.toString()))).isDeepEqualTo(expected);
  }
}
