package org.jointdep.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.ColumnKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What exports do to a table is undone with a note, and sound tables are left alone. */
class GuessesTest {
  private static final List<String> MODES = List.of("Bike", "Bus", "Car", "Walk");

  private static String[] cells(int rows, IntFunction<String> cell) {
    return IntStream.range(0, rows).mapToObj(cell).toArray(String[]::new);
  }

  private static List<JudgedColumn> chosen(JudgedTable table) {
    return table.choose(table.columns(), List.of()).columns();
  }

  private static List<String> mapNotes(Judging judging) {
    JudgedTable table = judging.table();
    return table.notes(chosen(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"?", "..", "...", "…", ":", ": c", "-", "—", "*", "(D)", "#¡DIV/0!"})
  void aMarkAmongNumbersIsMissingUnlessTheColumnIsUnordered(String mark) {
    for (ColumnKind kind : List.of(ColumnKind.TEXT, ColumnKind.UNORDERED)) {
      Judging judging = new Judging().words("x", kind, "10", mark, "9", "2.5");
      assertThat(judging.first().levels()).containsExactly(2, -1, 1, 0);
      assertThat(judging.notes()).anyMatch(note -> note.startsWith("Read '" + mark + "' in"));
      judging.rules = new Rules(List.of("x"), Map.of(), List.of());
      assertThat(judging.first().gaps()).isEqualTo(mark.startsWith("#") ? 1 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "900;512k;4.0M;12M;1.1B",
        "$950K;$1.2m;$3bn",
        "800 KB;1.5 MB;2 GB",
        "1,5 Mio.;20 Mio.;1,1 Mrd.",
        "0;0+;5+;100+;1,000+;10,000+",
        "500+;10K+;1M+",
        "0;4-Jan;9-May;Oct-49;50+",
        "01. Apr;05. Sep;Okt 19;20-49",
        "Muy en desacuerdo;En desacuerdo;Ni de acuerdo, ni en desacuerdo;De acuerdo",
        "Insatisfecho/a;Poco satisfecha;Satisfecho(a)",
        "Pas du tout d’accord;Plutot pas d'accord;Plutôt d'accord;Tout à fait d'accord",
        "Trifft gar nicht zu;Teils/teils;Trifft eher zu;Trifft voll zu",
        "Mai;Raramente;Spesso;Sempre",
        "Discordo totalmente;Discordo;Concordo",
        "Helemaal oneens;Neutraal;Eens",
        "Никогда;Редко;Часто"
      })
  void findsTheOrder(String rising) {
    String[] cells = rising.split(";", -1);
    assertThat(Judging.text(cells).first().levels()).containsExactly(Judging.upwards(cells.length));
    assertThat(Judging.text(cells).first().ordered()).isTrue();
    assertThat(Judging.text(cells).notes()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1;2;X", "5m;3g;2t", "1b;2b;2", "-;1+;2+", "Jan-4;May-9;Jun-3", "yes;no;?"})
  void findsNoOrder(String labels) {
    JudgedColumn column = Judging.text(labels.split(";", -1)).first();
    assertThat(column.ordered()).isFalse();
    assertThat(column.gaps()).isZero();
  }

  @Test
  void everyListedScaleIsReadInItsOwnOrder() {
    for (Map<String, Double> steps : ScaleWords.ENGLISH) {
      Map<Double, String> rungs =
          steps.keySet().stream()
              .sorted()
              .collect(Collectors.toMap(steps::get, w -> w, (a, b) -> a));
      String[] cells = rungs.keySet().stream().sorted().map(rungs::get).toArray(String[]::new);
      assertThat(Judging.text(cells).first().levels())
          .containsExactly(Judging.upwards(cells.length));
    }
    // Scales that share three wordings must not disagree about them.
    for (Map<String, Double> one : ScaleWords.OTHERS) {
      for (Map<String, Double> other : ScaleWords.OTHERS) {
        List<String> shared = one.keySet().stream().filter(other::containsKey).toList();
        for (String a : shared.size() > 2 ? shared : List.<String>of()) {
          assertThat(shared)
              .as(a)
              .noneMatch(b -> (one.get(a) - one.get(b)) * (other.get(a) - other.get(b)) < 0);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" p", " be", "**", "†", " (r)", "[e]"})
  void dropsFlagsAfterMeasurements(String flag) {
    Judging judging = Judging.text(cells(20, i -> i + ".5" + (i % 3 == 0 ? flag : "")));
    assertThat(judging.first().levels()).containsExactly(Judging.upwards(20));
    assertThat(judging.notes()).singleElement().asString().contains(flag.strip(), "unordered");
  }

  @Test
  void doubtsWhatItCannotMend() {
    assertThat(Judging.text(cells(20, i -> i + (i % 2 == 0 ? " d" : " s"))).first().ordered())
        .isFalse();
    assertThat(Judging.text("2024-01-04", "2024-05-09", "50+").notes())
        .singleElement()
        .asString()
        .contains("spreadsheet", "'2024-01-04', '2024-05-09'", "levels");
    assertThat(Judging.text(cells(60, i -> i < 3 ? "w" + "abc".charAt(i) : "" + i % 2)).warnings())
        .singleElement()
        .asString()
        .contains("Among the numbers", "'wa'");
    assertThat(Judging.text(cells(30, i -> i == 0 ? "soon" : "$" + i % 15 + ",000")).first().role())
        .isEqualTo(Role.MIXED);
    assertThat(Judging.text(cells(60, i -> "d" + i % 40)).warnings())
        .singleElement()
        .asString()
        .contains("40 categories in 60 rows");
    String[] unknown = {
      "kesinlikle katılıyorum", "katılıyorum", "katılmıyorum", "hiç katılmıyorum"
    };
    assertThat(mapNotes(Judging.text(cells(20, i -> unknown[i % 4]))))
        .singleElement()
        .asString()
        .contains("--levels");
    assertThat(mapNotes(Judging.text(cells(20, i -> MODES.get(i % 4))))).isEmpty();
  }

  /** Row i gives the answers whose bits are set in i + 1. */
  private static Judging lists(String separator) {
    return Judging.text(
        cells(
            15,
            i ->
                IntStream.range(0, 4)
                    .filter(bit -> ((i + 1) >> bit) % 2 == 1)
                    .mapToObj(MODES::get)
                    .collect(Collectors.joining(separator))));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", ", ", "|", "\n", " / ", " "})
  void splitsListsOfAnswers(String separator) {
    Judging judging = lists(separator);
    List<JudgedColumn> parts = chosen(judging.table());
    assertThat(parts).hasSize(4);
    for (int k = 0; k < 4; k++) {
      int bit = k;
      assertThat(parts.get(k).name()).isEqualTo("x - " + MODES.get(k));
      assertThat(parts.get(k).levels())
          .containsExactly(IntStream.rangeClosed(1, 15).map(i -> (i >> bit) % 2).toArray());
    }
    assertThat(judging.table().naming(List.of("x - Bus"), false).columns()).hasSize(4);
    judging.rules = new Rules(List.of("x"), Map.of(), List.of());
    assertThat(chosen(judging.table())).hasSize(1);
  }

  @Test
  void leavesCompoundLabelsWholeAndWarnsOfAnOutcomeThatListsAnswers() {
    for (String separator : List.of(", ", " ", "/")) {
      String[] cells = cells(60, i -> MODES.get(i % 4) + separator + "abc".charAt(i % 3));
      assertThat(chosen(Judging.text(cells).table())).hasSize(1);
    }
    JudgedTable table = lists(";").table();
    List<JudgedColumn> outcome = table.choose(table.columns(), List.of("x")).columns();
    assertThat(table.warnings(outcome, List.of(), 0))
        .anyMatch(warning -> warning.code().equals("several_answers"));
  }

  @Test
  void aBlankIsNoOnlyInATickBox() {
    double gap = Double.NaN;
    Judging judging =
        new Judging()
            .numbers("q5_1", 1, gap, 1, gap)
            .numbers("q5_2", gap, gap, 1, 1)
            .numbers("year", 2019, gap, 2019, 2019)
            .numbers("wave", 1, 1, gap, 1);
    assertThat(chosen(judging.table()).stream().map(JudgedColumn::levels))
        .containsExactly(new int[] {1, 0, 1, 0}, new int[] {0, 0, 1, 1});
    assertThat(judging.table().naming(List.of("q5_1"), false).columns().get(0).gaps()).isZero();
    assertThat(judging.first().role()).isEqualTo(Role.CONSTANT);
    judging.rules = new Rules(List.of("q5_1"), Map.of(), List.of());
    assertThat(chosen(judging.table())).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "homeRegion, 1, 5 20 40 20 5, true",
    "x, 1, 30 30 30, true",
    "x, 1, 50 5 40 10, true",
    "x, 1, 5 20 40 20 5, false",
    "x, 0, 60 25 10, false",
    "x, 3, 30 30 30, false",
    "x, 0, 30 30, false",
    "n_children, 0, 30 30 30, false"
  })
  void notesCodesThatMayBeLabels(String name, int first, String sizes, boolean noted) {
    int[] size = Stream.of(sizes.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    double[] values =
        IntStream.range(0, size.length)
            .flatMap(k -> IntStream.generate(() -> first + k).limit(size[k]))
            .asDoubleStream()
            .toArray();
    Judging judging = new Judging().numbers(name, values);
    assertThat(mapNotes(judging)).hasSize(noted ? 1 : 0).allMatch(n -> n.contains("unordered"));
    assertThat(judging.notes()).isEmpty();
    judging.rules = new Rules(List.of(name), Map.of(), List.of());
    assertThat(mapNotes(judging)).isEmpty();
    assertThat(
            mapNotes(new Judging().numbers("a", values).numbers("b", values).numbers("c", values)))
        .isEmpty();
  }

  private static List<String> copyWarnings(double[][] rows) {
    Judging judging = new Judging();
    for (int j = 0; j < rows[0].length; j++) {
      int column = j;
      judging.numbers("v" + j, Arrays.stream(rows).mapToDouble(row -> row[column]).toArray());
    }
    return judging.warnings().stream().filter(warning -> warning.contains("copies")).toList();
  }

  @Property(tries = 60, seed = "1")
  void independentRowsAreNoCopiesHoweverCoarse(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int columns,
      @ForAll @IntRange(min = 1, max = 30) int fineness,
      @ForAll @IntRange(max = 10) int common) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = new double[600][columns];
    for (double[] row : rows) {
      double shared = common * random.nextGaussian();
      Arrays.setAll(
          row, j -> Math.floor(fineness * (shared + random.nextGaussian()) / (2.0 + common)));
    }
    assertThat(copyWarnings(rows)).isEmpty();
  }

  @Property(tries = 20, seed = "1")
  void countsCopiedRows(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int columns) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = new double[130][];
    Arrays.setAll(rows, i -> i < 100 ? random.doubles(columns).toArray() : rows[i % 15]);
    assertThat(copyWarnings(rows)).singleElement().asString().startsWith("30 of the 130 rows");
  }
}
