package org.jointdep.internal.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.CurveChoice;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static Axis axis(double... values) {
    Fields column =
        new Fields()
            .strings("name", List.of("x"))
            .strings("kind", List.of("numbers"))
            .stringLists("labels", List.of(List.of()))
            .numberLists("values", List.of(values));
    return Axis.of(new Fields().table("columns", column)).get(0);
  }

  @Test
  void valuesSpanTheAxisAndInfinitiesStandApart() {
    assertThat(axis(3, 1, 9).byValue()).containsExactly(0.25, 0, 1);
    assertThat(axis(-1 / 0.0, 2, 4, 6, 1 / 0.0).byValue())
        .containsExactly(new double[] {0, 0.1, 0.5, 0.9, 1}, within(1e-12));
    assertThat(axis(-Double.MAX_VALUE, 0, Double.MAX_VALUE).byValue()).containsExactly(0, 0.5, 1);
    assertThat(axis(0, Double.MIN_VALUE).byValue()).containsExactly(0, 1);
    assertThat(axis(7, 7).byValue()).containsOnly(0.5);
  }

  @Test
  void tiesFillTheirOwnRanksInNoOrder() {
    double[] values = IntStream.range(0, 200).mapToDouble(i -> i < 100 ? 1 : 0).toArray();
    double[] ranks = axis(values).byRank(new Random(1));
    double[] high = Arrays.copyOf(ranks, 100);
    assertThat(ranks).doesNotHaveDuplicates();
    assertThat(Arrays.stream(high).min().orElseThrow()).isGreaterThan(0.5);
    assertThat(IntStream.range(1, 100).filter(i -> high[i] > high[i - 1]).count())
        .isBetween(35L, 65L);
  }

  @Test
  void scatterplotHasItsOriginAtTheBottomLeftAndLargerDotsForTies() {
    Markup html = new Markup(List.of(), new Fields());
    ScatterMatrix.dots(html, "values", new double[] {0, 1, 1, 1, 1}, new double[5], 4);
    assertThat(html.toString())
        .contains("stroke-width=\"8.0\" d=\"m0 300h0\"", "stroke-width=\"16.0\" d=\"m300 300h0\"");
  }

  @Test
  void traceIsRelativePathData() {
    Trace trace = new Trace();
    trace.lineTo(5, 20);
    trace.lineTo(15, 10);
    trace.lineTo(10, 10);
    trace.bar(12, 4, 3);
    trace.dot(16, 4);
    assertThat(trace).hasToString("m5 20 10-10-5 0m2-6h3m1 0h0");
  }

  @Test
  void panelsStartWithTheDataAsGivenThenTheFurthestFromIndependence() {
    double[][] columns = Tables.normal(500, 5, 5);
    columns[0] = Arrays.stream(columns[0]).map(v -> -v).toArray();
    Fields curves = JointDep.kendallCurves(Data.ofColumns(columns), Tables.QUICK).fields();
    List<String> chosen = CurveChoice.of(curves).members("curves").strings("orientation");
    assertThat(chosen).hasSize(16).doesNotHaveDuplicates().startsWith("+++++");
    // In these two orientations every correlation is positive.
    assertThat(chosen.subList(1, 3)).containsExactlyInAnyOrder("-++++", "+----");
  }
}
