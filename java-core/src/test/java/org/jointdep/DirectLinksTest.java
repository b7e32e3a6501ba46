package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.Columns.PAIRS;
import static org.jointdep.Columns.cut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Direct links, reversals, selection, equivalent columns and groups, on tables whose truth is
 * known.
 */
class DirectLinksTest {
  private static final Options DIRECT = PAIRS.withDirect(true);

  private static List<List<String>> direct(MapResult map) {
    return map.pairs().stream()
        .filter(pair -> pair.link().equals(Optional.of(Link.DIRECT)))
        .map(Pair::columns)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"plain", "gaps", "categories", "clusters", "weights"})
  void aBentChainKeepsItsOwnLinks(String kind) {
    Columns table = new Columns(800, 1);
    double[] a = table.add("a", row -> table.normal());
    double[] b =
        table.add(
            "b",
            row ->
                kind.equals("categories")
                    ? cut(a[row] + 0.5 * table.normal(), -1, -0.3, 0.3, 1) - 2
                    : a[row] + 0.5 * table.normal());
    double[] c = table.draw(row -> b[row] * b[row] + 0.7 * table.normal());
    table.add("c", row -> kind.equals("gaps") && row % 9 == 0 ? Double.NaN : c[row]);
    table.add("d", row -> c[row] + table.normal());
    if (kind.matches("clusters|weights")) {
      table.add("g", row -> 1 + row % 100);
    }
    MapResult map =
        table.map(
            Map.of(
                    "categories",
                    DIRECT.withUnordered("b"),
                    "clusters",
                    DIRECT.withCluster("g"),
                    "weights",
                    DIRECT.withWeights("g"))
                .getOrDefault(kind, DIRECT));
    assertThat(direct(map))
        .containsExactlyInAnyOrder(List.of("a", "b"), List.of("b", "c"), List.of("c", "d"));
    assertThat(map.pairsDirect()).isEqualTo(3);
    assertThat(map.pair("a", "c").explainedBy()).contains("b");
    assertThat(map.pair("a", "c").remaining().orElseThrow().strength()).isLessThan(0.15);
  }

  /** Conditioning on anything leaves no trend here, which must not pass for an explanation. */
  @Test
  void aSharedSpreadIsNotExplainedAway() {
    Columns table = new Columns(1_000, 1);
    double[] scale = table.draw(row -> Math.exp(table.normal()));
    double[] a = table.add("a", row -> scale[row] * table.normal());
    table.add("b", row -> scale[row] * table.normal());
    table.add("c", row -> a[row] + 2 * table.normal());
    assertThat(direct(table.map(DIRECT))).contains(List.of("a", "b"));
  }

  @Test
  void simpsonsParadoxIsReportedUnasked() {
    Columns table = new Columns(300, 1);
    double[] group = table.add("group", row -> row % 3);
    double[] own = table.draw(row -> table.normal());
    table.add("x", row -> 3 * group[row] + own[row]);
    table.add("y", row -> -3 * group[row] + own[row] + table.normal());
    Pair pair =
        table.map(Options.defaults().withUnordered("group").withIndex(false)).pair("x", "y");
    assertThat(pair.correlation().orElseThrow()).isLessThan(-0.5);
    assertThat(pair.reversedBy()).containsExactly("group");
    assertThat(pair.remaining().orElseThrow().correlation().orElseThrow())
        .isCloseTo(Math.sqrt(0.5), within(0.12));
    assertThat(table.map(PAIRS).pair("x", "y").link()).isEmpty();
  }

  @Test
  void selectionSkipsCopiesAndFindsABend() {
    Columns table = new Columns(500, 1);
    double[] a = table.add("a", row -> table.normal());
    double[] b = table.add("b", row -> table.normal());
    table.add("near", row -> a[row] + 0.3 * table.normal());
    IntStream.range(0, 10).forEach(j -> table.add("idle" + j, row -> table.normal()));
    table.add("y", row -> 2 * a[row] + b[row] * b[row] + table.normal());
    List<Selected> selected = table.map(DIRECT.withY("y")).selected();
    assertThat(selected).extracting(Selected::column).containsExactly("a", "b");
    assertThat(selected.get(0).gain()).isCloseTo(4 / 7.0, within(0.08));
  }

  @Test
  void nearCopiesDoNotExplainEachOthersLinksAway() {
    for (int seed = 0; seed < 10; seed++) {
      Columns table = new Columns(500, seed);
      double[] size = table.add("radius", row -> table.normal());
      table.add("area", row -> size[row] + 0.01 * table.normal());
      table.add("y", row -> size[row] + table.normal());
      MapResult map = table.map(DIRECT);
      assertThat(List.of(map.pair("radius", "y"), map.pair("area", "y")))
          .extracting(pair -> pair.link().orElseThrow())
          .containsExactlyInAnyOrder(Link.DIRECT, Link.EXPLAINED);
    }
  }

  @Test
  void columnsThatRecodeEachOtherAreSaidOnce() {
    Columns table = new Columns(200, 1);
    double[] celsius = table.add("celsius", row -> table.normal());
    table.add("cold", row -> 32 - 1.8 * celsius[row]);
    double[] code = table.add("code", row -> cut(celsius[row] + table.normal(), -1, 0, 1));
    table.add("label", row -> (3 * code[row] + 1) % 4);
    table.add("y", row -> celsius[row] + 2 * table.normal());
    MapResult map = table.map(DIRECT.withUnordered("label"));
    assertThat(map.equivalent())
        .containsExactly(List.of("celsius", "cold"), List.of("code", "label"));
    assertThat(map.pairs().get(0).columns()).containsExactly("celsius", "code");
    assertThat(map.pair("cold", "y").explainedBy()).containsExactly("celsius");
    assertThat(map.pair("celsius", "y").link()).contains(Link.DIRECT);
  }

  @Test
  void groupsGetTheirOwnMapsAndTheirDifferences() {
    Columns table = new Columns(404, 1);
    double[] group = table.add("group", row -> row < 400 ? row % 2 : 2);
    double[] x = table.add("x", row -> table.normal());
    double[] y = table.add("y", row -> group[row] * x[row] + table.normal());
    table.add("bent", row -> group[row] * x[row] * x[row] + table.normal());
    table.add("idle", row -> table.normal());
    MapResult map = table.map(PAIRS.withBy("group"));
    assertThat(map.by()).containsOnlyKeys("0", "1");
    assertThat(Columns.codes(map)).containsExactly("part_left_out");
    assertThat(map.differences())
        .filteredOn(one -> one.pAdjusted() <= 0.001)
        .extracting(Difference::columns)
        .contains(List.of("x", "y"), List.of("x", "bent"))
        .noneMatch(pair -> pair.contains("idle"));
    int[] odd = IntStream.range(0, 200).map(k -> 2 * k + 1).toArray();
    Pair alone =
        JointDep.dependenceMap(Data.ofColumns(Dots.select(x, odd), Dots.select(y, odd)), PAIRS)
            .pairs()
            .get(0);
    assertThat(map.by().get("1").pair("x", "y").correlation()).isEqualTo(alone.correlation());
    table.add("group", row -> row % 31);
    assertThat(table.map(PAIRS.withBy("group")).warnings())
        .singleElement()
        .asString()
        .contains("at most 30");
  }
}
