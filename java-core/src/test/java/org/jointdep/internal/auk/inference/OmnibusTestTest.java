package org.jointdep.internal.auk.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.PlainLoops;
import org.jointdep.Samples;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Shuffles;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.api.Test;

class OmnibusTestTest {
  @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void featuresFollowTheirDefinitions(
      @ForAll @IntRange(min = 3, max = 150) int n,
      @ForAll @IntRange(min = 2, max = 9) int d,
      @ForAll long seed) {
    compareFeatures(Samples.awkward(d > 6 ? 3 + n / 4 : n, d, seed));
  }

  @Test
  void featuresOfSeveralBatches() {
    for (int d = 2; d <= 3; d++) {
      double[][] x = Samples.normal(1500, d, 0.5, d);
      compareFeatures(x);
      compareFeatures(Samples.map(x, v -> Math.rint(40 * v)));
      compareFeatures(Samples.fiveLevel(x));
    }
  }

  /** The data's features come from its rows, so the two must agree to within a tie. */
  @Property(tries = 150, seed = "3", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void aTablesFeaturesAreThoseOfItsRows(
      @ForAll @IntRange(min = 4, max = 300) int n,
      @ForAll @IntRange(min = 2, max = 4) int d,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[][] x = Samples.normal(n, d, 0.5, seed);
    for (double[] column : x) {
      int top = 1 + random.nextInt(6 - d);
      double shift = random.nextDouble(2);
      Arrays.setAll(column, i -> i < 2 ? i : Math.max(0, Math.min(top, (int) (column[i] + shift))));
    }
    Sample sample = Samples.ranked(x);
    int[] cell = new int[n];
    int cells = 1;
    for (int j = 0; j < d; cells *= sample.margin(j++).levels()) {
      for (int row = 0; row < n; row++) {
        cell[row] += cells * sample.levels(j)[row];
      }
    }
    int[] table = new int[cells];
    Arrays.stream(cell).forEach(at -> table[at]++);
    double[] byRow = new double[(2 << d) + 2];
    double[] byCell = new double[byRow.length];
    new OmnibusFeatures().extractor(sample.margins(), Job.on(1)).extract(sample, byRow);
    new CellDraws(sample.margins(), 0).extract(table, byCell);
    compare(byCell, x);
    double[] origin = new double[byRow.length];
    double[] tolerances = OmnibusFeatures.tolerances(sample.margins(), 1, byRow);
    for (int part = 0; part < OmnibusFeatures.PARTS; part++) {
      assertThat(OmnibusFeatures.statistic(part, byCell, origin))
          .isCloseTo(OmnibusFeatures.statistic(part, byRow, origin), within(tolerances[part]));
    }
  }

  private static void compareFeatures(double[][] x) {
    Sample sample = Samples.ranked(x);
    Features features = new OmnibusFeatures();
    double[] found = new double[features.length(x.length)];
    features.extractor(sample.margins(), Job.on(1)).extract(sample, found);
    compare(found, x);
  }

  private static void compare(double[] found, double[][] x) {
    double[] expected = plainFeatures(x);
    int areas = 2 << x.length;
    assertThat(Arrays.copyOf(found, areas))
        .containsExactly(Arrays.copyOf(expected, areas), within(1e-13));
    for (int k = areas; k < found.length; k++) {
      assertThat(found[k]).isCloseTo(expected[k], within(1e-6 + 1e-10 * Math.abs(expected[k])));
    }
  }

  private static double[] plainFeatures(double[][] x) {
    int areas = 1 << x.length;
    double[] features = Arrays.copyOf(PlainLoops.areas(x), 2 * areas + 2);
    System.arraycopy(PlainLoops.areas(PlainLoops.folded(x)), 0, features, areas, areas);
    features[2 * areas] = PlainLoops.orthant(x);
    features[2 * areas + 1] = PlainLoops.local(x);
    return features;
  }

  /** Takes the library's shuffled copies, and nothing else, through the test as it is defined. */
  @Property(tries = 30, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void pValuesFollowTheirDefinition(
      @ForAll @IntRange(min = 4, max = 30) int n,
      @ForAll @IntRange(min = 2, max = 3) int d,
      @ForAll long seed) {
    int all = 60;
    int areas = 1 << d;
    double[][] x = Samples.awkward(n, d, seed);
    Sample sample = Samples.ranked(x);
    double[][] features = new double[all][2 * areas + 2];
    NullDraws.Drawer drawer =
        new Shuffles(sample.margins(), new PlainFeatures(), seed, Job.on(1)).drawer();
    for (int b = 1; b < all; b++) {
      drawer.draw(b - 1, features[b]);
    }
    features[0] = plainFeatures(x);
    double[][] statistics = new double[4][all];
    for (int k = 0; k < 2 * areas; k++) {
      int at = k;
      double mean = Arrays.stream(features).mapToDouble(row -> row[at]).sum() / all;
      for (int b = 0; b < all; b++) {
        statistics[k < areas ? 0 : 2][b] += Math.pow(features[b][k] - mean, 2);
        statistics[1][b] = features[b][2 * areas];
        statistics[3][b] = features[b][2 * areas + 1];
      }
    }
    double[] combined = new double[all];
    Arrays.setAll(
        combined,
        b ->
            4 / share(statistics[0], b)
                + 1 / share(statistics[1], b)
                + 1 / share(statistics[2], b)
                + 2 / share(statistics[3], b));

    TestOutcome outcome = OmnibusTest.run(sample, new Resampling(seed, all - 1, 1), Job.on(2));
    assertThat(outcome.parts())
        .isEqualTo(Arrays.stream(statistics).map(values -> share(values, 0)).toList());
    assertThat(outcome.pValue()).isEqualTo(share(combined, 0));
    assertThat(outcome.statistic()).isCloseTo(8 / combined[0], within(1e-14));
  }

  private static double share(double[] values, int of) {
    double bound = values[of] - 1e-12 - 1e-10 * Math.abs(values[of]);
    return Arrays.stream(values).filter(v -> v >= bound).count() / (double) values.length;
  }

  private static final class PlainFeatures implements Features {
    @Override
    public int length(int d) {
      return (2 << d) + 2;
    }

    @Override
    public Extractor extractor(List<Margin> margins, Job job) {
      return (sample, out) -> {
        double[][] x = new double[sample.d()][];
        Arrays.setAll(x, j -> Arrays.stream(sample.levels(j)).asDoubleStream().toArray());
        System.arraycopy(plainFeatures(x), 0, out, 0, out.length);
      };
    }
  }
}
