package org.jointdep.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.internal.data.DeclaredColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuspicionsTest {
  private static final int N = 200;

  private final Random random = new Random(2718);

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, N).mapToDouble(value).toArray();
  }

  private double[] noise() {
    return column(i -> random.nextGaussian());
  }

  private double[] series(double memory) {
    double[] values = noise();
    for (int i = 1; i < N; i++) {
      values[i] += memory * values[i - 1];
    }
    return values;
  }

  private double draw(String shape) {
    double z = random.nextGaussian();
    return switch (shape) {
      case "normal" -> 20 + 5 * z;
      case "signed" -> 10 * z;
      case "income" -> Math.rint(30_000 * Math.exp(z));
      case "age" -> 18 + random.nextInt(55);
      case "rating" -> 1 + random.nextInt(5);
      case "binary" -> random.nextInt(2);
      case "count" -> Math.floor(-2 * Math.log(random.nextDouble()));
      case "zeros" -> z < 0 ? 0 : 500 + z;
      case "percent" -> Math.min(100, Math.rint(85 + 15 * z));
      case "percentile" -> Math.max(1, Math.min(99, Math.rint(50 + 35 * z)));
      case "top-coded" -> Math.min(100_000, Math.rint(30_000 * Math.exp(z)));
      case "floor" -> Math.max(-100, 60 * z);
      case "dose" -> Math.pow(10, random.nextInt(4));
      case "triple" -> Math.pow(3, random.nextInt(3));
      case "change" -> random.nextInt(7) - 1;
      case "design" -> 100 * (random.nextInt(3) - 1);
      case "nine-point" -> 1 + random.nextInt(9);
      default -> throw new IllegalArgumentException(shape);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "normal,-999",
    "normal,9999",
    "normal,-99.9",
    "normal,-200",
    "normal,999.9",
    "normal,-1",
    "signed,-999",
    "signed,-200",
    "income,-99",
    "income,-9",
    "income,9999999",
    "age,99",
    "age,-1",
    "age,888",
    "rating,9",
    "rating,99",
    "rating,-1",
    "rating,-9",
    "binary,9",
    "binary,-99",
    "count,99",
    "normal,-32768"
  })
  void namesAMissingCode(String shape, String code) {
    Judging judging =
        new Judging()
            .numbers("x", column(i -> i % 20 == 3 ? Double.parseDouble(code) : draw(shape)));
    assertThat(judging.warnings()).singleElement().asString().contains("'x'", "--na " + code + ")");
    assertThat(judging.first().gaps()).isZero();
    judging.rules = new Rules(List.of(), Map.of(), List.of(code));
    assertThat(judging.warnings()).isEmpty();
    assertThat(judging.first().gaps()).isEqualTo(10);
  }

  @Test
  void knowsACodeInSinglePrecision() {
    Judging judging =
        new Judging().numbers("x", column(i -> (float) (i < 5 ? -99.9 : draw("normal"))));
    assertThat(judging.warnings()).singleElement().asString().contains("--na -99.9)");
    judging.rules = new Rules(List.of(), Map.of(), List.of("-99.9"));
    assertThat(judging.first().gaps()).isEqualTo(5);
  }

  @Test
  void aCounterWithRowsRemovedIsKnownByItsName() {
    double[] rising = column(i -> 3 + i + Math.floorDiv(i, 7));
    assertThat(new Judging().numbers("Row", rising).first().role()).isEqualTo(Role.ROW_LABEL);
    assertThat(new Judging().numbers("dose", rising).first().role()).isEqualTo(Role.VARIABLE);
  }

  @Test
  void namesSeveralCodesOfOneColumn() {
    double[] codes = {-999, 98, 99};
    double[] values = column(i -> i < 12 ? codes[i % 3] : draw("rating"));
    assertThat(new Judging().numbers("x", values).warnings()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "signed",
        "income",
        "age",
        "rating",
        "binary",
        "count",
        "zeros",
        "percent",
        "percentile",
        "top-coded",
        "floor",
        "dose",
        "triple",
        "change",
        "design",
        "nine-point"
      })
  void ordinaryColumnsRaiseNoAlarm(String shape) {
    for (int sample = 0; sample < 100; sample++) {
      Judging judging = new Judging().numbers("x", column(i -> draw(shape)));
      assertThat(judging.numbers("y", column(i -> draw(shape))).warnings()).isEmpty();
    }
  }

  @Test
  void warnsOfSeriesButNotOfSortedRows() {
    for (int sample = 0; sample < 50; sample++) {
      assertThat(new Judging().numbers("a", series(0.8)).numbers("b", series(1)).warnings())
          .singleElement()
          .asString()
          .contains("time series", "'a', 'b'");
      assertThat(new Judging().numbers("a", series(1)).numbers("b", noise()).warnings()).isEmpty();
      double[] key = noise();
      Arrays.sort(key);
      Judging sorted =
          new Judging()
              .numbers("a", column(i -> key[i] + 0.4 * random.nextGaussian()))
              .numbers("b", column(i -> key[i] * key[i] + 0.4 * random.nextGaussian()));
      assertThat(sorted.warnings()).isEmpty();
      sorted.numbers("key", key).numbers("c", column(i -> Math.sin(3 * key[i])));
      assertThat(sorted.numbers("d", column(i -> Math.cos(3 * key[i]))).warnings()).isEmpty();
    }
  }

  @Test
  void warnsOfSlowSeriesThatAreMeasuredWithNoise() {
    double[] level = column(i -> Math.sin(i / 25.0));
    Judging table =
        new Judging()
            .numbers("a", column(i -> level[i] + 0.12 * random.nextGaussian()))
            .numbers("b", column(i -> level[i] + 0.12 * random.nextGaussian()));
    assertThat(table.warnings()).singleElement().asString().contains("time series", "'a', 'b'");
  }

  @Test
  void warnsOfADeclaredSeriesAndOfDriftAgainstTime() {
    Judging declared = new Judging().numbers("a", noise()).numbers("b", noise());
    declared.hints = new Hints(true, false, Map.of());
    assertThat(declared.warnings()).singleElement().asString().contains("time series");
    assertThat(
            new Judging().numbers("year", column(i -> 1800 + i)).numbers("b", series(1)).warnings())
        .hasSize(1);
  }

  @Test
  void warnsOfARepeatingIdentifierUnlessItIsAllowedFor() {
    double[] ids = column(i -> Math.floorDiv(i, 4));
    Judging judging = new Judging().numbers("a", noise()).numbers("b", noise());
    judging.hints = new Hints(false, true, Map.of("record_id", DeclaredColumn.of(ids, 0, N)));
    assertThat(judging.warnings()).singleElement().asString().contains("'record_id'", "50 values");
    judging.hints = new Hints(false, true, Map.of("dose", DeclaredColumn.of(ids, 0, N)));
    assertThat(judging.warnings()).isEmpty();
    JudgedTable table = judging.numbers("Patient", ids).table();
    List<JudgedColumn> used = table.columns().subList(0, 2);
    assertThat(table.warnings(used, List.of(), 0)).hasSize(1);
    assertThat(table.warnings(used, table.columns().subList(2, 3), 0)).isEmpty();
  }

  @Test
  void anIdentifierThatRepeatsOnlyInUnusedRowsIsFine() {
    Judging judging =
        new Judging()
            .numbers("id", column(i -> Math.floorDiv(i, 2)))
            .numbers("a", column(i -> i % 2 == 0 ? random.nextGaussian() : Double.NaN));
    assertThat(judging.numbers("b", noise()).warnings()).isEmpty();
  }

  @Test
  void leavesOutWhatMeasuresNothingUnlessItIsNamed() {
    JudgedTable table =
        new Judging()
            .numbers("X", column(i -> i + 1))
            .numbers("same", new double[N])
            .numbers("none", column(i -> Double.NaN))
            .words(
                "name",
                ColumnKind.TEXT,
                IntStream.range(0, N).mapToObj(i -> "n" + i).toArray(String[]::new))
            .numbers("Progress", noise())
            .numbers("Duration..in.seconds.", noise())
            .numbers("Status", noise())
            .numbers("Q1", noise())
            .table();
    JudgedTable.Choice choice = table.choose(table.columns(), List.of("Progress"));
    assertThat(choice.columns()).map(JudgedColumn::name).containsExactly("Progress", "Q1");
    assertThat(choice.warnings()).hasSize(5);
    assertThatThrownBy(() -> table.choose(table.columns(), List.of("same")))
        .hasMessageContaining("'same' is constant");
    assertThat(table.warnings(table.columns().subList(0, 1), List.of(), 0))
        .singleElement()
        .asString()
        .contains("'X'", "number the rows");
    assertThat(SurveyTools.ownColumns(List.of("Status", "Progress", "StartDate"))).isEmpty();
  }

  @Test
  void warnsWhenMostRowsAreDropped() {
    double[] sparse = column(i -> i % 4 == 0 ? random.nextGaussian() : Double.NaN);
    JudgedTable table = new Judging().numbers("a", noise()).numbers("b", sparse).table();
    assertThat(table.warnings(table.columns(), List.of(), 150))
        .singleElement()
        .asString()
        .contains("150 of 200", "'b'");
    assertThat(table.warnings(table.columns(), List.of(), 100)).isEmpty();
  }
}
