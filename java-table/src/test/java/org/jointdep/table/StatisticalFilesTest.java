package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.ColumnKind;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of the CSV file from which the fixtures were written. */
class StatisticalFilesTest {
  private static final Path FOLDER = Path.of("../fixtures/statistical");
  private static final Map<String, Map<String, String>> VALUE_LABELS =
      Map.of(
          "pain", Map.of("1", "none", "2", "dull", "3", "sharp", "4", "burning"),
          "region", Map.of("10", "Zürich", "20", "Bern", "30", "Genève", "40", "Aargau"),
          "smoker", Map.of("1", "Yes", "2", "No"));

  private final Reading reading = new Reading();

  StatisticalFilesTest() {
    reading.use = Selection.Use.ALL;
  }

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<String> names =
          files
              .map(path -> path.getFileName().toString())
              .filter(name -> name.matches("(haven|pyreadstat|pandas).*"))
              .sorted()
              .toList();
      assertThat(names).hasSize(27);
      return names;
    }
  }

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name));
  }

  private static List<String> expected(String file, String column) throws IOException {
    List<String[]> rows =
        Files.readAllLines(FOLDER.resolve(file)).stream().map(line -> line.split(",", -1)).toList();
    int position = List.of(rows.get(0)).indexOf(column);
    return rows.stream().skip(1).map(row -> row[position].replace("declined", "")).toList();
  }

  private static List<String> cells(Column column, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                column.isMissing(row)
                    ? ""
                    : column instanceof Column.Words words
                        ? words.labels().get(words.codes()[row])
                        : Double.toString(((Column.Reals) column).values()[row]))
        .toList();
  }

  private static String meaning(String cell, Column column) {
    if (cell.isEmpty() || column.kind().labelled()) {
      return VALUE_LABELS.getOrDefault(column.name(), Map.of()).getOrDefault(cell, cell);
    } else if (column.kind() == ColumnKind.TIMES) {
      String time = cell.length() == 10 ? cell + "T00:00" : cell.replace(' ', 'T');
      return Double.toString((double) LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC));
    }
    return Double.toString(Double.parseDouble(cell));
  }

  private static void assertHolds(Table table, String csv) throws IOException {
    for (Column column : table.columns()) {
      assertThat(cells(column, table.rows()))
          .as(column.name())
          .isEqualTo(expected(csv, column.name()).stream().map(c -> meaning(c, column)).toList());
    }
  }

  private static byte[] replace(byte[] file, String old, String other) {
    String text = new String(file, ISO_8859_1);
    assertThat(text).contains(old);
    return text.replace(old, other).getBytes(ISO_8859_1);
  }

  private static ByteBuffer little(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  private List<String> labels(byte[] file, String column) {
    return ((Column.Words) Reading.column(reading.read(file), column)).labels();
  }

  private void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> reading.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyVersionGivesTheSurvey(String name) throws IOException {
    try (OpenTable open = reading.reader().open(FOLDER.resolve(name))) {
      Table table = open.whole();
      assertThat(table.columns()).hasSize(name.matches(".*-(11[345]|5)\\..*") ? 11 : 12);
      assertHolds(table, "survey.csv");
      assertThat(open.labels())
          .isEqualTo(Map.of("age", "Age in years", "pain", "Stärke <b>des</b> Schmerzes"));
      assertThat(open.weight().orElse("")).isEqualTo(name.matches("pyreadstat.*sav") ? "wt" : "");

      boolean labelled = name.matches(".*(sav|dta)");
      ColumnKind ordered = labelled ? ColumnKind.ORDERED : ColumnKind.NUMBERS;
      assertThat(Stream.of("pain", "region", "smoker", "trust", "visit", "stamp"))
          .map(column -> Reading.column(table, column).kind())
          .containsExactly(
              ordered,
              name.endsWith("sav") ? ColumnKind.UNORDERED : ordered,
              ordered,
              ColumnKind.NUMBERS,
              ColumnKind.TIMES,
              ColumnKind.TIMES);
      if (labelled) {
        assertThat(((Column.Words) Reading.column(table, "pain")).labels())
            .containsExactly("none", "dull", "sharp", "burning");
      }
      if (!name.matches("pandas.*|pyreadstat.*xpt")) {
        assertThat(reading.notes)
            .anyMatch(note -> note.matches(".* [56] values of columns 'age', 'pain'.*"));
      }

      List<String> pain = new ArrayList<>();
      open.forEachChunk(7, part -> pain.addAll(cells(Reading.column(part, "pain"), part.rows())));
      assertThat(pain).isEqualTo(cells(Reading.column(table, "pain"), table.rows()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"char-32-little", "binary-64-little", "char-64-big", "plain-32-big"})
  void filesThatSasWroteReadAsInPyreadstat(String name) throws IOException {
    Table table = reading.read(bytes("by-sas/" + name + ".sas7bdat.gz"));
    assertThat(table.columns()).hasSize(100);
    assertHolds(table, "by-sas/values.csv");
  }

  /** The page has 107 pointers, a gap of 4 bytes that may hold anything, and 10 rows. */
  @Test
  void deletedRowsOfSasAreLeftOut() throws IOException {
    byte[] packed = bytes("by-sas/plain-32-big.sas7bdat.gz");
    ByteBuffer file =
        ByteBuffer.wrap(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes());
    int page = 65_536;
    int gap = page + 24 + 107 * 12;
    file.putInt(gap, 0x1234_5678).putShort(page + 16, (short) 0x280);
    file.putShort(gap + 4 + 10 * 816 + file.getInt(page + 12), (short) 0b0100_0000_1000_0000);
    List<String> kept = new ArrayList<>(expected("by-sas/values.csv", "Column1"));
    kept.remove(8);
    kept.remove(1);
    Table table = reading.read(file.array());
    assertThat(cells(table.columns().get(0), table.rows())).isEqualTo(kept);
  }

  /** The lengths are from the format's description, whose longer commands no fixture has. */
  @Test
  void longRunsOfSasExpand() throws IOException {
    byte[] row = new byte[18 + 258 + 17 + 256];
    SasCompression.expand(ByteBuffer.wrap(new byte[] {0x41, 2, 'x', 0x61, 0}), row, true);
    assertThat(new String(row, ISO_8859_1)).isEqualTo("x".repeat(276) + " ".repeat(273));
  }

  @Property(tries = 150, seed = "26")
  void aCutFileNeverGivesPartOfTheRows(
      @ForAll @IntRange(max = 26) int which, @ForAll @IntRange(min = 1, max = 9999) int share)
      throws IOException {
    String name = files().get(which);
    byte[] file = bytes(name);
    // An odd length never falls between the cards of a transport file, which could leave it sound.
    int length = (32 + (int) ((file.length - 40L) * share / 10_000)) | 1;
    assertThatThrownBy(() -> reading.read(Arrays.copyOf(file, length)))
        .as(name + " at " + length)
        .isInstanceOf(InputException.class)
        .hasMessageMatching("the S.* file is (cut short|damaged).*");
  }

  @ParameterizedTest
  @CsvSource({
    "haven-none.sav, 80, 2000000000, claims more than it holds",
    "haven-byte.sav, 80, 49, claims more than it holds",
    "haven-zlib.zsav, 80, 2000000000, claims more than it holds",
    "haven-none.sav, 80, 40, its count of rows",
    "haven-byte.sav, 80, 40, its count of rows",
    "haven-zlib.zsav, 80, 40, its count of rows",
    "haven-byte.sav, 208, 2000000000, claims more than it holds",
    "haven-114.dta, 6, 2000000000, claims more than it holds",
    "haven-114.dta, 6, 40, the Stata file is",
    "haven-118.dta, 79, 2000000000, claims more than it holds",
    "haven-118.dta, 79, 40, lacks </data>",
    "haven.sas7bdat, 204, 2000000000, claims more than it holds",
    "haven.sas7bdat, 208, 2000000000, claims more than it holds",
  })
  void aHeaderThatLiesIsRefused(String name, int at, int value, String cause) throws IOException {
    assertRefused(little(bytes(name)).putInt(at, value).array(), cause);
  }

  @Test
  void aFlippedBitInZsavFailsItsChecksum() throws IOException {
    byte[] file = bytes("haven-zlib.zsav");
    file[file.length - 49] ^= 1;
    assertRefused(file, "the SPSS file is damaged in its rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"haven-none.sav", "haven-byte.sav", "haven-zlib.zsav"})
  void spssNeedNotCountItsRows(String name) throws IOException {
    assertThat(reading.read(little(bytes(name)).putInt(80, -1).array()).rows()).isEqualTo(48);
  }

  @Test
  void otherFilesOfThesePackagesAreNamed() throws IOException {
    assertRefused("\034\0\0\0\0\0\0\0ENCRYPTEDSAV\025\0\0\0".getBytes(ISO_8859_1), "is encrypted");
    assertRefused("**COMPRESSED** **COMPRESSED** ".getBytes(ISO_8859_1), "PROC CPORT");
    assertRefused(little(bytes("haven-114.dta")).put(0, (byte) 110).array(), "release 110");
    assertRefused(little(bytes("haven.sas7bdat")).put(15, (byte) 'c').array(), "catalog");
  }

  @Test
  void theDeclaredEncodingCountsUnlessTheUserNamesOne() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    String bern = new String("Берн".getBytes(cyrillic), ISO_8859_1);
    byte[] file = replace(bytes("haven-none.sav"), "Bern", bern);
    assertThat(labels(file, "region")).contains("Áåðí", "Zürich");
    assertThat(reading.notes).anyMatch(note -> note.contains("--encoding"));

    String page = new String(little(new byte[4]).putInt(65_001).array(), ISO_8859_1);
    assertThat(labels(replace(file, page, "ã\4\0\0"), "region")).contains("Берн");
    reading.encoding = cyrillic;
    assertThat(labels(file, "region")).contains("Берн");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Burning", "4"})
  void aMissingWordMayBeALabelOrItsCode(String word) throws IOException {
    reading.missingWords = List.of(word);
    assertThat(labels(bytes("haven-118.dta"), "pain")).containsExactly("none", "dull", "sharp");
  }

  @Test
  void textHasLabelsAndMissingValuesToo() throws IOException {
    assertThat(reading.read(bytes("text-labels.sav")).columns())
        .map(column -> String.join(",", cells(column, 4)))
        .containsExactly("Ash,b,,", "Birch,second code,,", "unknown,none,Cedar,first code");
  }

  @Test
  void codesWithOneLabelStayApart() throws IOException {
    assertThat(labels(replace(bytes("haven-118.dta"), "dull", "None"), "pain"))
        .containsExactly("none", "None (2)", "sharp", "burning");
  }

  @Test
  void otherCommandsTakeCodesOrSayWhyNot() throws IOException {
    reading.use = Selection.Use.RANKS;
    assertThat(Reading.names(reading.read(bytes("haven-byte.sav"))))
        .contains("pain", "smoker")
        .doesNotContain("region");
    assertThat(reading.notes)
        .anyMatch(note -> note.contains("nominal categories with more than two values ('Zürich'"));
    reading.use = Selection.Use.NUMBERS;
    reading.columns = List.of("pain", "age");
    assertHolds(reading.read(bytes("haven-byte.sav")), "survey.csv");
  }

  @Test
  void svysetDeclaresAWeight() throws IOException {
    String record = "_dta" + "\0".repeat(125) + "_svy_wvar" + "\0".repeat(120) + "wt\0";
    String tag = "</characteristics>";
    byte[] file = replace(bytes("haven-118.dta"), tag, "<ch>\5\1\0\0" + record + "</ch>" + tag);
    try (OpenTable open = reading.reader().open(new ByteArrayInputStream(file))) {
      assertThat(open.weight()).contains("wt");
    }
  }

  @Test
  void onlyTheFirstDataSetOfATransportFileIsRead() throws IOException {
    String one = new String(bytes("haven-5.xpt"), ISO_8859_1);
    assertHolds(reading.read((one + one.substring(240)).getBytes(ISO_8859_1)), "survey.csv");
    assertThat(reading.notes).anyMatch(note -> note.contains("several data sets"));
  }

  @Test
  void oneCallReadsAnyFileForTheMap() {
    for (String name : List.of("survey.csv", "pyreadstat-zlib.zsav", "haven.sas7bdat")) {
      Data data = DataFile.read(FOLDER.resolve(name), reading.notes::add);
      assertThat(data.n()).isEqualTo(48);
      assertThat(data.value(1, data.columns().indexOf("score"))).isEqualTo(-1.765557);
    }
    assertThat(reading.notes).anyMatch(note -> note.contains("'wt' as its weight"));
  }
}
