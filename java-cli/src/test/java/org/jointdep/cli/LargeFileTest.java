package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFileTest {
  private static final int ROWS = 1_000_000;

  /** The normal columns' correlation is 1/√2 by construction, and the site is independent. */
  @Test
  void aFileLargerThanTheHeapIsMappedInPasses(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("large.csv");
    List<String> sites = List.of("Oslo", "Cork", "Lima");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("x,y,site\n");
      for (int row = 0; row < ROWS; row++) {
        double x = random.nextGaussian();
        String y = row % 10 == 0 ? "" : String.valueOf(x + random.nextGaussian());
        out.write(x + "," + y + "," + sites.get(random.nextInt(3)) + "\n");
      }
    }
    assertThat(Files.size(file)).isGreaterThan(32 << 20);

    Run run = Run.of(Run.jvm("-Xmx32m", "map", file.toString(), "--format", "json"), folder);
    assertThat(run.err()).contains("read in passes");
    var pairs = run.json().get("pairs");
    assertThat(run.json().get("n").asLong()).isEqualTo(ROWS);
    assertThat(pairs.get(0).get("n").asLong()).isEqualTo(900_000);
    assertThat(pairs.get(0).get("strength").asDouble()).isCloseTo(Math.sqrt(0.5), within(0.003));
    assertThat(pairs.get(1).get("strength").asDouble()).isLessThan(0.005);
  }
}
