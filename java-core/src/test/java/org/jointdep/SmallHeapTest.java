package org.jointdep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Jobs too large for a 256 MB heap are refused with their size, and the next job works. */
class SmallHeapTest {
  @Test
  void oversizedJobsAreRefusedBeforeTheyStart() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Jobs.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> lines = new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(child.waitFor()).as(String.join("\n", lines)).isZero();
    assertThat(lines).hasSize(8);
    assertThat(lines.subList(0, 7)).allMatch(line -> line.matches(".* needs about .* MB.*-Xmx\\."));
    assertThat(lines.get(7)).contains("are dependent");
  }

  public static final class Jobs {
    private Jobs() {}

    private static Data normal(int n, int d) {
      return Data.ofColumns(Samples.normal(n, d, 0, 1));
    }

    private static Data repeated(int n, int d) {
      double[] column = Samples.normal(n, 1, 0, 1)[0];
      return Data.ofColumns(Collections.nCopies(d, column).toArray(double[][]::new));
    }

    public static void main(String[] arguments) {
      Options options = Options.defaults();
      List<Supplier<Object>> jobs =
          List.of(
              () -> JointDep.auk(repeated(1_000_000, 100)),
              () -> JointDep.aukIndex(repeated(3_000_000, 4)),
              () -> JointDep.aukTest(normal(6_000, 16)),
              () -> JointDep.aukTest(normal(50, 2), options.withPermutations(10_000_000)),
              () -> JointDep.kendallCurves(normal(50, 16)),
              () -> JointDep.aukSubsets(normal(20, 1414), options.withSizes(2)),
              () -> JointDep.nullQuantiles(100_000_000, 2),
              () -> JointDep.aukTest(Csv.liver()));
      for (Supplier<Object> job : jobs) {
        try {
          System.out.println(job.get());
        } catch (InputException refused) {
          System.out.println(refused.getMessage());
        }
      }
    }
  }
}
