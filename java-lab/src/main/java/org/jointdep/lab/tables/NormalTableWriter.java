package org.jointdep.lab.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.auk.normal.NormalQuadrature;

/** Regenerates the library's table of I(ρ). Run it from the root of the repository. */
public final class NormalTableWriter {
  private static final Path TARGET =
      Path.of("java-core/src/main/java/org/jointdep/internal/normal/NormalTable.java");
  private static final int MAX_D = 16;
  private static final int POINTS = 1 << 18;
  private static final int PER_LINE = 8;

  private NormalTableWriter() {}

  /** Computes the table and overwrites its source file. */
  public static void main(String[] args) throws IOException {
    if (!Files.exists(TARGET)) {
      System.err.println("Run this from the root of the repository.");
      System.exit(2);
    }
    double[] depths =
        IntStream.rangeClosed(1, NormalCurve.NODES).mapToDouble(NormalCurve::depth).toArray();
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(MAX_D + 1);
    double[][] indices = NormalQuadrature.indices(MAX_D, depths, POINTS, sobol::nextVector);
    StringBuilder rows = new StringBuilder();
    for (int d = 2; d <= MAX_D; d++) {
      rows.append("    // d = ").append(d).append("\n    {\n");
      for (int from = 0; from < depths.length; from += PER_LINE) {
        rows.append(line(Arrays.copyOfRange(indices[d - 2], from, from + PER_LINE)));
      }
      rows.append("    },\n");
    }
    Files.writeString(TARGET, source(rows.toString()));
    System.out.println("Wrote " + TARGET);
  }

  private static String source(String rows) {
    return String.format(
        Locale.ROOT,
        """
        package org.jointdep.internal.normal;

        /** Written by {@code org.jointdep.lab.tables.NormalTableWriter}. Do not edit. */
        final class NormalTable {
          /** −ln(1 − I) by d − 2 and node − 1 of {@link NormalCurve}, from %,d Sobol points. */
          static final double[][] VALUES = {
        %s  };

          private NormalTable() {}
        }
        """,
        POINTS,
        rows);
  }

  private static String line(double[] indices) {
    StringJoiner line = new StringJoiner(", ", "      ", ",\n");
    for (double index : indices) {
      line.add(String.format(Locale.ROOT, "%.6f", -Math.log1p(-index)));
    }
    return line.toString();
  }
}
