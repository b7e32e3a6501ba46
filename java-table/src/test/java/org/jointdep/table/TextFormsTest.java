package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jointdep.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, saved in the ways that programs and people save it. */
class TextFormsTest {
  private static final String HEADER = "a,b,c\n";
  private static final String ROWS = "1.5,34,-2\n0.25,1200,7\n3,18,4\n2.5,40,9\n";
  private static final String CLEAN = HEADER + ROWS;
  private static final double[][] VALUES = {{1.5, 0.25, 3, 2.5}, {34, 1200, 18, 40}, {-2, 7, 4, 9}};

  private final Reading reading = new Reading();

  static Stream<Arguments> forms() {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        arguments("clean", CLEAN),
        arguments("CRLF", CLEAN.replace("\n", "\r\n")),
        arguments("CR", CLEAN.replace('\n', '\r')),
        arguments("no last line end", CLEAN.strip()),
        arguments("tabs", CLEAN.replace(',', '\t')),
        arguments("bars", CLEAN.replace(',', '|')),
        arguments("blanks", CLEAN.replace(",", "  \t ").replace("\n", "\n  ")),
        arguments("blanks, decimal commas", european.replace(';', ' ')),
        arguments("semicolons", CLEAN.replace(',', ';')),
        arguments("decimal commas", european),
        arguments("thousands points", european.replace("1200", "1.200")),
        arguments("thousands spaces", european.replace("1200", "1\u00a0200")),
        arguments("thousands commas", CLEAN.replace("1200", "\"1,200\"")),
        arguments("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        arguments("padded quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        arguments("space after commas", CLEAN.replace(",", ", ")),
        arguments("trailing separator", CLEAN.replace("\n", ",\n")),
        arguments("trailing separator below", HEADER + ROWS.replace("\n", ",\n")),
        arguments("margin", CLEAN.replaceAll("(?m)^", ",")),
        arguments("sep line", "sep=;\n" + european),
        arguments("title", "Liver study\n\n" + CLEAN),
        arguments("padded title", "\"Liver study, 2020\",,\n,,\n" + CLEAN),
        arguments("title with a quote", "\"Liver\" study\n" + CLEAN),
        arguments("title over blanks", "The liver study of 2020\n" + CLEAN.replace(',', ' ')),
        arguments("details above", "Exported:,2024-01-31\nRows:,4\n" + CLEAN),
        arguments("comments", "# one, two\n" + CLEAN.replace("3,18", "# checked, twice\n3,18")),
        arguments("header as comment", "# " + CLEAN.replace(',', ' ')),
        arguments("groups above names", "Dose,Effect,\n" + CLEAN),
        arguments("units", HEADER + "mg/dL,(count),%\n" + ROWS),
        arguments("blank rows", CLEAN.replace("\n", "\n\n,,\n  \n")),
        arguments("total", CLEAN + "Total,1292,18\n"),
        arguments("footnote", CLEAN + "\nSource: the clinic\n"),
        arguments(
            "Markdown",
            "|a|b|c|\n|---|---|---|\n" + ROWS.replace(',', '|').replaceAll("(?m)^.+", "|$0|")),
        arguments(
            "write.csv",
            "\"\",a,b,c\n\"7\",1.5,34,-2\n\"9\",.25,1200,7\n\"3\",3,18,4\n\"4\",2.5,40,9\n"),
        arguments(
            "write.table",
            "\"a\" \"b\" \"c\"\n\"w x\" 1.5 34 -2\n\"x\" .25 1200 7\n\"y\" 3 18 4\n\"z\" 2.5 40 9\n"),
        arguments("pandas", ",a,b,c\n0,1.5,34,-2\n1,.25,1200,7\n5,3,18,4\n6,2.5,40,9\n"),
        arguments("id", "PatientID,a,b,c\n17,1.5,34,-2\nx9,.25,1200,7\n5,3,18,4\n6,2.5,40,9\n"),
        arguments("counter", "a,b,c,n\n1.5,34,-2,1\n.25,1200,7,2\n3,18,4,3\n2.5,40,9,4\n"),
        arguments(
            "remarks",
            "a,b,c,r\n1.5,34,-2,\"x\ny\"\n.25,1200,7,p; q\n3,18,4,5\" nail\n2.5,40,9,\n"),
        arguments("constant", "a,b,c,site\n" + ROWS.replace("\n", ",Oslo\n")),
        arguments("minus sign", CLEAN.replace('-', '−')),
        arguments("accountant's minus", CLEAN.replace("-2", "(2)")),
        arguments("trailing minus", CLEAN.replace("-2", "2-")),
        arguments("full-width digits", CLEAN.replace("34", "３４")),
        arguments("exponent", CLEAN.replace("1200", "1.2E+03")),
        arguments("percent", HEADER + ROWS.replace("\n", "%\n")),
        arguments("currency", HEADER + ROWS.replaceAll("(?m)^", "€")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void givesTheCleanTable(String form, String text) {
    Table table = reading.read(text);
    assertThat(Reading.names(table)).as(form).containsExactly("a", "b", "c");
    assertThat(Reading.values(table)).isDeepEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void decodes(String encoding, boolean marked) {
    String text = (marked ? "\ufeff" : "") + CLEAN.replace("a", "größe€");
    Table table = reading.read(text.getBytes(Charset.forName(encoding)));
    assertThat(Reading.names(table)).containsExactly("größe€", "b", "c");
    assertThat(Reading.values(table)).isDeepEqualTo(VALUES);
    assertThat(reading.notes).hasSize(encoding.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void takesTheEncodingItIsGiven() {
    reading.encoding = Charset.forName("windows-1251");
    byte[] bytes = CLEAN.replace("a", "вес").getBytes(reading.encoding);
    assertThat(Reading.names(reading.read(bytes))).startsWith("вес");
    reading.encoding = UTF_8;
    assertThatThrownBy(() -> reading.read(bytes)).hasMessageContaining("not valid UTF-8");
  }

  @Test
  void unpacksGzipAndNoticesWhenItIsCutShort() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    byte[] bytes = packed.toByteArray();
    assertThat(Reading.values(reading.read(bytes))).isDeepEqualTo(VALUES);
    assertThatThrownBy(() -> reading.read(Arrays.copyOf(bytes, bytes.length - 12)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Liver study\n"})
  void keepsTheFirstRowWhenThereIsNoHeader(String title) {
    Table table = reading.read(title + ROWS);
    assertThat(Reading.names(table)).containsExactly("V1", "V2", "V3");
    assertThat(Reading.values(table)).isDeepEqualTo(VALUES);
    assertThat(reading.notes).anyMatch(note -> note.contains("--header"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2019,2020,2021\n", "id,10,20\n"})
  void knowsSomeNumbersForNames(String header) {
    assertThat(reading.read(header + ROWS).rows()).isEqualTo(4);
  }

  @Test
  void findsTheHeaderOfATableOfWords() {
    String rows = "yes,no\nno,no\nyes,yes\nno,yes\n";
    assertThat(reading.read("smokes,coughs\n" + rows).rows()).isEqualTo(4);
    assertThat(reading.read(rows).rows()).isEqualTo(4);
  }

  @Test
  void obeysTheLayoutOptions() {
    reading.skip = 2;
    reading.header = true;
    reading.separator = ':';
    Table table = reading.read("\"x\r\ny\r\n" + ("10,20,30\n" + ROWS).replace(',', ':'));
    assertThat(Reading.names(table)).containsExactly("10", "20", "30");
    assertThat(Reading.values(table)).isDeepEqualTo(VALUES);
  }

  @Test
  void readsAStreamTooLongToKeepInMemory() {
    StringBuilder text = new StringBuilder("x,y\n");
    IntStream.range(0, 400_000)
        .forEach(i -> text.append(i + 5).append(',').append(-i).append('\n'));
    assertThat(Reading.values(reading.read(text.toString()))[1])
        .hasSize(400_000)
        .endsWith(-399_999);
  }

  static Stream<Arguments> faults() {
    String many = "a,b,r\n" + "1,2,x\n3,1,y\n2,5,z\n".repeat(200);
    return Stream.of(
        arguments("", "empty"),
        arguments(HEADER, "no rows"),
        arguments("a,b\n1,2\n3,4\n", "at least 3 rows"),
        arguments("a\n4\n2\n3\n", "--separator"),
        arguments(CLEAN.replace("1200", "1,200"), "line 3 has 4 cells"),
        arguments(CLEAN.replace(",18", "").replace(',', ' '), "line 4 has 2 cells"),
        arguments(many + "4,4,\"open\n" + many, "line 602 has a quote"),
        arguments(HEADER + "\"" + ROWS, "line 2 has a quote"),
        arguments(CLEAN.replace("18", "\"1\"8"), "line 4 has a quote"),
        arguments(HEADER + "ND,ND,ND\nlow,n.d.,ND\n" + ROWS, "'ND' on line 2"),
        arguments(HEADER + "\nND,ND,ND\n" + ROWS, "'ND' on line 3"),
        arguments(CLEAN + CLEAN, "'a' on line 6"),
        arguments(HEADER + "ND,ND,ND\n" + ROWS, "'ND' on line 2"),
        arguments("[{\"a\": 1}]", "JSON"),
        arguments("\1\2\3\4\5", "binary"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesTheFault(String text, String message) {
    assertThatThrownBy(() -> reading.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesAFileThatIsNotThere(@TempDir Path folder) {
    assertThatThrownBy(() -> reading.reader().read(folder.resolve("x.csv")))
        .hasMessageContainingAll("no file", "x.csv");
    assertThatThrownBy(() -> reading.reader().read(folder)).hasMessageContaining("is a folder");
  }
}
