package org.jointdep.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class FigureTest {
  /** Each of the first four columns is the one before it plus noise, and the rest are noise. */
  private static Fields chain(int d, Options options) {
    SplittableRandom random = new SplittableRandom(3);
    double[][] rows = new double[200][d];
    for (double[] row : rows) {
      for (int j = 0; j < d; j++) {
        row[j] = random.nextGaussian() + (j > 0 && j < 4 ? row[j - 1] : 0);
      }
    }
    return JointDep.dependenceMap(
            Data.ofRows(rows), options.withIndex(false).withInteractions(false))
        .fields();
  }

  private static Document svg(Figure figure, Fields result) {
    return Jsoup.parse(Svg.of(figure.draw(result)), Parser.xmlParser());
  }

  @Test
  void theNetworkOfAChainIsThatChainOnEveryRun() {
    Document network = svg(Figure.NETWORK, chain(5, Options.defaults()));
    assertThat(network.select("[data-column]").eachAttr("data-column"))
        .containsExactlyInAnyOrder("V1", "V2", "V3", "V4", "V5");
    assertThat(
            network.select("[data-pair]").stream()
                .map(link -> link.attr("data-first") + link.attr("data-second")))
        .containsOnly("V1V2", "V2V3", "V3V4");
    assertThat(svg(Figure.NETWORK, chain(5, Options.defaults().withThreads(1))).html())
        .isEqualTo(network.html());
  }

  @Test
  void aPathIsLaidOutAsALevelLine() {
    double[][] at = StressLayout.of(List.of(List.of(1), List.of(0, 2), List.of(1, 3), List.of(2)));
    for (int k = 0; k < 3; k++) {
      assertThat(Math.abs(at[k + 1][0] - at[k][0])).isCloseTo(1, within(0.05));
      assertThat(at[k][1]).isCloseTo(0, within(0.15));
    }
  }

  @Test
  void theHeatmapNamesEveryColumnOfAWideTableTwice() {
    List<String> texts =
        svg(Figure.HEATMAP, chain(210, Options.defaults())).select("text").eachText();
    assertThat(texts.stream().filter(text -> text.matches("V\\d+"))).hasSize(420);
  }

  @Test
  void topShortensTheNetworkWhichSaysSoButNotTheHeatmap() {
    Fields map = chain(4, Options.defaults().withTop(2));
    assertThat(svg(Figure.NETWORK, map).text()).contains("4 further related pairs");
    assertThat(
            svg(Figure.HEATMAP, map).select("text").eachText().stream()
                .filter(text -> text.matches("0\\.\\d\\d")))
        .hasSize(12);
  }

  /** The correlation of the dots' places, which is positive where the plot rises. */
  private static double slope(Fields result) {
    double[][] dots =
        svg(Figure.PAIRS, result).select("circle").stream()
            .map(
                dot ->
                    new double[] {
                      Double.parseDouble(dot.attr("cx")), -Double.parseDouble(dot.attr("cy"))
                    })
            .toArray(double[][]::new);
    return new PearsonsCorrelation(dots).getCorrelationMatrix().getEntry(0, 1);
  }

  @Test
  void plotsShowTheLinkThatWasTested() {
    SplittableRandom random = new SplittableRandom(5);
    double[][] reversed = new double[200][];
    double[][] lagged = new double[200][];
    for (int i = 0; i < 200; i++) {
      double x = random.nextGaussian();
      reversed[i] =
          new double[] {x + 9 * (i % 2), 9 * (i % 2) - x + 0.3 * random.nextGaussian(), i % 2};
      lagged[i] = new double[] {(i < 3 ? 0 : lagged[i - 3][1]) + 0.3 * random.nextGaussian(), x, i};
    }
    assertThat(
            slope(
                JointDep.dependenceMap(Data.ofRows(reversed), Options.defaults().withStrata("V3"))
                    .fields()))
        .isLessThan(-0.8);
    assertThat(
            slope(
                JointDep.dependenceTest(Data.ofRows(reversed), Options.defaults().withGiven("V3"))
                    .fields()))
        .isLessThan(-0.8);
    assertThat(
            slope(
                JointDep.dependenceMap(Data.ofRows(lagged), Options.defaults().withTime("V3"))
                    .fields()))
        .isGreaterThan(0.8);
  }

  @Test
  void binnedPlotsHoldNoRow() {
    assertThat(svg(Figure.PAIRS, chain(2, Options.defaults())).select("circle")).hasSize(200);
    assertThat(svg(Figure.PAIRS, chain(2, Options.defaults().withBinned(true))).select("circle"))
        .hasSizeBetween(6, 64);
  }

  @Test
  void longNamesThatDifferOnlyInTheMiddleStayApart() {
    List<String> names =
        IntStream.range(0, 3)
            .mapToObj(k -> "x".repeat(k == 0 ? 9 : 40) + k + "y".repeat(40))
            .toList();
    UnaryOperator<String> shortened = Lettering.shortened(names, 20);
    assertThat(names.stream().map(shortened)).doesNotHaveDuplicates();
    assertThat(shortened.apply(names.get(0))).hasSize(20);
  }
}
