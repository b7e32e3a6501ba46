package org.jointdep.internal.present;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jointdep.Data;
import org.jointdep.Missing;
import org.jointdep.Options;

/** The data that the pages under test are made from. */
final class Tables {
  static final Options QUICK =
      Options.defaults().withMissing(Missing.DROP).withCalibrate(false).withPermutations(99);

  static final List<String> ODD_NAMES =
      List.of(
          "<script>",
          "=1+1",
          "a,\"b\"",
          "</svg><img src=x onerror=x>",
          "&amp; 'כאב' 睡眠",
          "W".repeat(300) + "1",
          "W".repeat(300) + "2",
          "systolic_blood_pressure_mmHg");

  private Tables() {}

  static Data liver() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("../examples/liver.csv"));
    double[][] rows =
        lines.stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return Data.ofRows(rows).withNames(lines.get(0).split(","));
  }

  /** Normal columns, of which the first few have correlation ½ and the others none. */
  static double[][] normal(int n, int d, int linked) {
    Random random = new Random(1);
    double[][] columns = new double[d][n];
    for (int i = 0; i < n; i++) {
      double shared = random.nextGaussian();
      for (int j = 0; j < d; j++) {
        columns[j][i] = random.nextGaussian() + (j < linked ? shared : 0);
      }
    }
    return columns;
  }

  /** Links the last three columns by parity, which leaves each pair of them independent. */
  static double[][] withParity(double[][] columns) {
    int last = columns.length - 1;
    for (int i = 0; i < columns[0].length; i++) {
      columns[last][i] =
          Math.copySign(columns[last][i], columns[last - 1][i] * columns[last - 2][i]);
    }
    return columns;
  }

  static Data circle(int n) {
    double[] angles = new Random(1).doubles(n, 0, 2 * Math.PI).toArray();
    return Data.ofColumns(
        Arrays.stream(angles).map(Math::cos).toArray(),
        Arrays.stream(angles).map(Math::sin).toArray());
  }

  /** Eight oddly named columns with heavy ties, infinities, huge values and two incomplete rows. */
  static Data odd() {
    double[][] columns = normal(80, ODD_NAMES.size(), 4);
    for (int j = 0; j < 3; j++) {
      columns[j] = Arrays.stream(columns[j]).map(Math::rint).toArray();
    }
    columns[3][0] = Double.POSITIVE_INFINITY;
    columns[3][1] = Double.NEGATIVE_INFINITY;
    columns[4][0] = Double.MAX_VALUE;
    columns[4][1] = -Double.MAX_VALUE;
    columns[5][2] = Double.NaN;
    columns[6][79] = Double.NaN;
    return Data.ofColumns(columns).withNames(ODD_NAMES.toArray(String[]::new));
  }

  /**
   * Numbers, categories and gaps, with a fall, a parabola, an interaction and a column of noise.
   */
  static Data mixed(int n) {
    double[][] z = normal(n, 7, 0);
    double[] fall = new double[n];
    double[] bowl = new double[n];
    double[] product = new double[n];
    String[] site = new String[n];
    String[] ward = new String[n];
    for (int i = 0; i < n; i++) {
      fall[i] = i % 10 == 0 ? Double.NaN : -z[0][i] + 0.2 * z[1][i];
      bowl[i] = z[0][i] * z[0][i] + 0.3 * z[2][i];
      product[i] = z[0][i] * z[3][i] * z[3][i] * z[3][i] + 0.01 * z[4][i];
      site[i] = z[5][i] < -0.5 ? "</script>" : z[5][i] < 0.5 ? "\"north\"" : "south & east";
      ward[i] = z[5][i] + 0.3 * z[4][i] < 0 ? "A" : z[5][i] < 1 ? "B" : "C";
    }
    return Data.builder()
        .add("dose", z[0])
        .add("fall", fall)
        .add("bowl", bowl)
        .add("switch", z[3])
        .add("product", product)
        .add("site", site)
        .add("ward", ward)
        .add("latitude", z[5])
        .add("noise", z[6])
        .build();
  }
}
