package org.jointdep.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.JointDep;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports of surveys and laboratories, from the file to the library's verdict. */
class SurveysTest {
  private static final String PETS =
      """
      id,age,pet,mood,engine,when
      7,30,cat,Good,4,01/02/2024
      7,41,dog,Poor,6,02/02/2024
      9,25,eel,Fair,rotary,03/02/2024
      8,52,cat,Good,4,04/02/2024
      """;

  private final Reading reading = new Reading();

  private TestResult test(String file) {
    Options options = Options.defaults().withMissing(Missing.DROP).withPermutations(19);
    return JointDep.aukTest(reading.fixture(file).data(), options);
  }

  private static List<int[]> levels(Table table) {
    return table.columns().stream().map(Reading::levels).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "censored,censored",
    "likert-words,likert-words",
    "likert-numbered,likert-words",
    "low-high,low-high",
    "survey-export,survey-export"
  })
  void ranksAsTheCleanFile(String file, String clean) {
    assertThat(levels(reading.fixture(file + ".csv")))
        .containsExactlyElementsOf(levels(reading.fixture(clean + ".clean.csv")));
  }

  @Test
  void warnsOfAMissingCodeUntilItIsDeclared() {
    assertThat(test("sentinel.csv").warnings()).singleElement().asString().contains("--na -999");
    reading.missingWords = List.of("-999");
    TestResult declared = test("sentinel.csv");
    assertThat(declared.warnings()).isEmpty();
    assertThat(declared.statistic()).isEqualTo(test("sentinel.clean.csv").statistic());
  }

  @Test
  void warnsOfARepeatingIdentifierThatWasNotChosen() {
    reading.columns = List.of("pulse,glucose");
    assertThat(test("repeated-visits.csv").warnings())
        .anyMatch(w -> w.contains("'record_id' repeats"));
    reading.columns = List.of("age,height");
    assertThat(test("repeated-visits.csv").warnings()).noneMatch(w -> w.contains("repeats"));
  }

  @Test
  void scalesBesideNumbersAreUsedOnlyWhenAskedFor() {
    assertThat(Reading.names(reading.fixture("likert-words-form.csv")))
        .containsExactly("Timestamp", "Age");
    assertThat(reading.notes)
        .anyMatch(note -> note.contains("'pay'") && note.contains("--columns"));
    reading.ruled = List.of("team");
    assertThat(Reading.names(reading.fixture("likert-words-form.csv"))).contains("team");
    reading.columns = List.of("Age,pay");
    assertThat(Reading.names(reading.fixture("likert-words-form.csv")))
        .containsExactly("Age", "pay");
  }

  @Test
  void everyKindOfColumnCanBeRead() {
    reading.use = Selection.Use.ALL;
    assertThat(Reading.names(reading.read(PETS)))
        .containsExactly("id", "age", "pet", "mood", "engine");
    assertThat(reading.notes).singleElement().asString().contains("'when'", "--dates");
    reading.columns = List.of("mood,2");
    reading.also = List.of("3");
    Table table = reading.read(PETS);
    assertThat(Reading.names(table)).containsExactly("mood", "age", "pet");
    assertThat(table.names(List.of("3,ENGINE"))).containsExactly("pet", "engine");
    assertThat(Reading.levels(table.columns().get(0))).containsExactly(2, 0, 1, 2);
  }

  @Test
  void theMapWarnsOfTheColumnsThatItLeavesOut() {
    StringBuilder text = new StringBuilder("a,b,odd,none\n");
    for (int i = 0; i < 20; i++) {
      text.append("%s,%s,%s,\n".formatted(7 * i % 20, 3 * i % 20, i == 5 ? "lost" : 11 * i % 20));
    }
    reading.use = Selection.Use.ALL;
    assertThat(JointDep.dependenceMap(reading.read(text.toString()).data()).warnings())
        .anyMatch(warning -> warning.contains("'lost'"))
        .anyMatch(warning -> warning.contains("'none'"));
  }

  @Test
  void chunksAddUpToTheWholeAsOftenAsAsked() {
    reading.use = Selection.Use.ALL;
    reading.columns = List.of("age,pet");
    try (OpenTable table =
        reading.reader().open(new ByteArrayInputStream(PETS.getBytes(StandardCharsets.UTF_8)))) {
      assertThat(table.rows()).isEqualTo(4);
      for (int size : new int[] {1, 3, 4, 100}) {
        List<Table> chunks = new ArrayList<>();
        table.forEachChunk(size, chunks::add);
        List<String> rows = new ArrayList<>();
        for (Table chunk : chunks) {
          assertThat(chunk.rows()).isBetween(1, size);
          Column.Words pets = (Column.Words) chunk.columns().get(1);
          for (int row = 0; row < chunk.rows(); row++) {
            rows.add(chunk.data().value(row, 0) + pets.labels().get(pets.codes()[row]));
          }
        }
        assertThat(rows).containsExactly("30.0cat", "41.0dog", "25.0eel", "52.0cat");
      }
    }
  }

  @Test
  void makesNamesFromTwoRowsAndKeepsTheShortOnes() {
    assertThat(Reading.names(reading.fixture("two-row-header.csv")))
        .containsExactly(
            "How old are you?",
            "Rate each part of the trip - Food",
            "Rate each part of the trip - Room",
            "Rate each part of the trip - Staff",
            "Would you come back?");
    reading.columns = List.of("Response,food");
    assertThat(Reading.names(reading.fixture("two-row-header.csv")))
        .containsExactly("Would you come back?", "Rate each part of the trip - Food");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "left,,right,/mean,sd,mean,sd|left - mean;left - sd;right - mean;right - sd",
        "pre,pre,post,post/a,b,a,b|pre - a;pre - b;post - a;post - b",
        "age,score,,/,a,b,c|age;score - a;score - b;score - c",
        "age,sex,pressure,/,,high,low|age;sex;pressure - high;pressure - low",
        "left,,right,/a,b,c,d|a;b;c;d",
        "Trial 7,,,/a,a,c,d|a;a_2;c;d",
        "q1,q2,q3,q4/Your age,Your height,Rooms,Floors|q1;q2;q3;q4"
      })
  void readsOtherHeadersOfTwoRows(String header, String names) {
    Table table =
        reading.read(header.replace('/', '\n') + "\n3,4,9,2\n1,2,5,8\n2,7,6,3\n5,5,1,1\n");
    assertThat(String.join(";", Reading.names(table))).isEqualTo(names);
    assertThat(table.rows()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ND,ND", "lost,lost", "ND,x", "broken,3"})
  void aFirstRowOfDataIsNotTakenForLabels(String row) {
    assertThatThrownBy(() -> reading.read("a,b\n" + row + "\n3,4\n1,2\n2,7\n5,5\n"))
        .hasMessageContaining("on line 2");
  }

  @Test
  void datesThatLabelTheRowsMakeATimeSeries() {
    Table table = reading.read(",a,b\n2024-01-01,3,4\n2024-01-02,1,2\n2024-01-03,2,7\n");
    assertThat(JointDep.aukTest(table.data()).warnings()).anyMatch(w -> w.contains("time series"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[\r\n  {\"a\": 1}", "{\r\n\"a\": 1}", "\ufeff [ {\"a\": 1}]", "[[1,2],[3,4]]"})
  void namesJson(String text) {
    assertThatThrownBy(() -> reading.read(text)).hasMessageContaining("is JSON");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "\"%s\"", "\"a\n%s\""})
  void namesACellThatIsTooLong(String form) {
    String cell = form.formatted("x".repeat(5_000_000));
    for (String above : List.of("", "3,4\n".repeat(300))) {
      assertThatThrownBy(() -> reading.read("a,b\n" + above + "1," + cell + "\n2,5\n"))
          .hasMessageContaining("4,194,304 characters");
    }
  }
}
