package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as forms, statistical offices and spreadsheets export them. */
class ExportsTest {
  private static final Options QUICK =
      Options.defaults().withIndex(false).withInteractions(false).withPermutations(1);

  private final Reading reading = new Reading();

  private MapResult map(String name) {
    reading.use = Selection.Use.ALL;
    return JointDep.dependenceMap(reading.fixture(name).data(), QUICK);
  }

  private static List<Long> correlations(MapResult map) {
    return map.pairs().stream()
        .map(pair -> Math.round(1e6 * pair.correlation().orElseThrow()))
        .sorted()
        .toList();
  }

  private static String lines(int rows, IntFunction<String> line) {
    return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "multi-select.csv, several answers",
    "tick-boxes.csv, not ticked",
    "app-store.csv, millions",
    "question-marks.csv, '?'",
    "databank.csv, '..'",
    "eurostat.tsv, flags",
    "form-es.csv, in the order",
    "excel-bands.csv, spreadsheet"
  })
  void givesTheMapOfWhatItsAuthorMeant(String name, String note) {
    MapResult map = map(name);
    assertThat(correlations(map))
        .isEqualTo(correlations(map(name.replaceAll("\\..*", ".clean.csv"))));
    assertThat(map.notes()).anyMatch(text -> text.contains(note));
  }

  @Test
  void warnsOfCopiedRows() {
    assertThat(map("resampled.csv").notices()).extracting(Notice::code).contains("copied_rows");
    assertThat(map("resampled.clean.csv").notices()).isEmpty();
    Data.Builder data = Data.builder().add("n", LongStream.generate(() -> 2).limit(500).toArray());
    reading.fixture("resampled.csv").columns().forEach(column -> column.addTo(data));
    for (Options declared : List.of(QUICK.withCluster("n4"), QUICK.withCounts("n"))) {
      assertThat(JointDep.dependenceTest(data.build(), declared).notices())
          .extracting(Notice::code)
          .doesNotContain("copied_rows");
    }
  }

  @Test
  void theAukFunctionsSkipTickBoxesListsAndFloors() {
    assertThat(Reading.names(reading.read("a,b,c\n5,2,18+\n3,4,21+\n4,9,18+\n")))
        .containsExactly("a", "b");
    assertThat(Reading.names(reading.fixture("tick-boxes.csv"))).containsExactly("age", "sleep");
    assertThat(Reading.names(reading.fixture("multi-select.csv")))
        .containsExactly("fitness", "noise");
  }

  @Test
  void marksAmongManyNumbersOrDatesLeaveThemNumbersOrDates() {
    Table table =
        reading.read(
            "x,day\n" + lines(900, i -> i == 2 ? "..,?" : i + ".5," + (2000 + i) + "-01-31"));
    assertThat(((Column.Reals) table.columns().get(0)).values())
        .startsWith(0.5, 1.5, Double.NaN, 3.5);
    assertThat(Reading.levels(table.columns().get(1))).startsWith(0, 1, -1, 2);
    assertThat(reading.notes).contains("Read '..' in column 'x' as missing.");
    reading.dropMissing = false;
    assertThatThrownBy(() -> reading.column(',', "2024-01-31", "-", "2024-02-01", "2024-02-02"))
        .hasMessageContaining("missing value on line 3");
  }

  @Test
  void aHyphenBeforeAWordIsNoMinus() {
    assertThat(Reading.values(reading.column(',', "5-year", "10-year", "2-year")))
        .containsExactly(5, 10, 2);
  }

  @Test
  void anErrorCellIsMissing() {
    reading.use = Selection.Use.NUMBERS;
    reading.columns = List.of("1", "2");
    String sheet =
        SavedCellsTest.rows(
            "<c><v>4</v></c>", "<c t='e'><v>#DIV/0!</v></c>", "<c><v>2</v></c>", "<c><v>9</v></c>");
    assertThat(Reading.values(reading.read(SavedCellsTest.workbook(sheet)))[0])
        .containsExactly(4, Double.NaN, 2, 9);
    assertThat(reading.notes).anyMatch(note -> note.contains("'#DIV/0!' on row 3"));
  }

  @Test
  void namesTheBandsThatAWorkbookStoresAsDates() {
    reading.use = Selection.Use.ALL;
    String band = "<c t='inlineStr'><is><t>50+</t></is></c>";
    String date = "<c s='1'><v>43833</v></c>";
    String[] cells = {date, band, "<c s='1'><v>43959</v></c>"};
    String sheet =
        SavedCellsTest.rows(
            IntStream.range(0, 18).mapToObj(i -> cells[i % 3]).toArray(String[]::new));
    Table table = reading.read(SavedCellsTest.workbook(sheet));
    assertThat(JointDep.dependenceMap(table.data(), QUICK).notes())
        .anyMatch(note -> note.contains("into dates: '2024-01-04', '2024-05-09'"));
  }

  @Test
  void aWorkbookWithAFlippedBitIsRefusedOrTheSame() throws IOException {
    byte[] sound = Files.readAllBytes(Path.of("../fixtures/inputs/plain.xlsx"));
    double[][] values = Reading.values(reading.read(sound));
    int refused = 0;
    for (int at = 0; at < sound.length; at += 11) {
      byte[] bytes = sound.clone();
      bytes[at] ^= (byte) (1 << at % 8);
      try {
        assertThat(Reading.values(reading.read(bytes))).as("byte %s", at).isDeepEqualTo(values);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void theNamesOfAWorkbooksPartsMayHaveAnyCase(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(written, "test", null)) {
      Worksheet sheet = book.newWorksheet("S");
      sheet.value(0, 0, "dose");
      sheet.value(0, 1, "effect");
      IntStream.range(2, 10).forEach(i -> sheet.value(i / 2, i % 2, i * i));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            new ZipFile(Files.write(folder.resolve("a"), written.toByteArray()).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName().toUpperCase(Locale.ROOT)));
        in.getInputStream(entry).transferTo(out);
      }
    }
    assertThat(bytes.toString(UTF_8)).contains("SHAREDSTRINGS");
    Table table = reading.read(bytes.toByteArray());
    assertThat(Reading.names(table)).containsExactly("dose", "effect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s,\",%s", "%s,%s,\"", "\",%s,%s"})
  void namesBothLinesWhenDittoMarksSwallowRows(String ditto) {
    reading.use = Selection.Use.ALL;
    String row = ditto.replace("\"", "town");
    reading.read(
        "a,b,c\n" + lines(300, i -> (i == 200 || i == 280 ? ditto : row).formatted(i % 7, i % 9)));
    assertThat(reading.notes)
        .anyMatch(note -> note.contains("line 202 is closed only on line 282"));
  }

  @Test
  void aCellOfSeveralLinesIsNoDitto() {
    reading.use = Selection.Use.ALL;
    reading.read("a,b,c\n" + lines(9, i -> i + ",\"Dear all,\nyes, we can\n\nbye\"," + i % 4));
    assertThat(reading.notes).isEmpty();
  }
}
