package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jointdep.ColumnKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs other than Excel write them. */
class SavedCellsTest {
  private final Reading reading = new Reading();

  /** Returns a workbook of one sheet that counts from 1904. Style 1 is a date, and 2 a duration. */
  static byte[] workbook(String sheet) {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            "<r><Relationship Id='1' Type='/officeDocument' Target='xl/workbook.xml'/></r>",
            "xl/_rels/workbook.xml.rels",
            "<r><Relationship Id='1' Type='/worksheet' Target='s.xml'/><Relationship Id='2' Type='/styles' Target='f.xml'/></r>",
            "xl/workbook.xml",
            "<w><workbookPr date1904='true'/><sheet name='S' id='1'/><calcPr fullCalcOnLoad='1'/></w>",
            "xl/f.xml",
            "<s><numFmt numFmtId='200' formatCode='[Red][h]:mm \"days\"'/><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='200'/></cellXfs></s>",
            "xl/s.xml",
            "<worksheet>" + sheet + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns the rows of a column x of these cells, beside a plain column y. */
  static String rows(String... cells) {
    StringBuilder rows =
        new StringBuilder(
            "<row><c t='str'><v>x</v></c><c t='inlineStr'><is><t>y</t></is></c></row>");
    for (int i = 0; i < cells.length; i++) {
      rows.append("<row>")
          .append(cells[i])
          .append("<c><v>")
          .append(7 * i + 5)
          .append("</v></c></row>");
    }
    return rows.toString();
  }

  private Column first(String... cells) {
    return reading.read(workbook(rows(cells))).columns().get(0);
  }

  @ParameterizedTest
  @CsvSource({"strict,plain", "shared-formula,plain", "dates-1904,dates-1900"})
  void readsAsThePlainFile(String file, String plain) {
    assertThat(Reading.values(reading.fixture(file + ".xlsx")))
        .isDeepEqualTo(Reading.values(reading.fixture(plain + ".xlsx")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty-result", "nan-cell"})
  void anEmptyResultIsMissing(String file) {
    double[][] expected = Reading.values(reading.fixture("plain.xlsx"));
    expected[1][3] = Double.NaN;
    assertThat(Arrays.deepToString(Reading.values(reading.fixture(file + ".xlsx"))))
        .isEqualTo(Arrays.deepToString(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unsaved-zeros", "unsaved-if"})
  void refusesFormulasThatWereNeverComputed(String file) {
    assertThatThrownBy(() -> reading.fixture(file + ".xlsx"))
        .hasMessageContaining("results are not saved");
  }

  @Test
  void aZeroAmongOtherResultsIsAResult() {
    String array = "<c><f t='array' ref='A2'>B2</f><v>%s</v></c>";
    assertThat(Reading.values(first(array.formatted(0), array.formatted(7), array.formatted(2))))
        .containsExactly(0, 7, 2);
  }

  @Test
  void datesCountFrom1900HoweverTheyAreStored() {
    // Excel's day 45292 is 1 January 2024, and 43830 when it counts from 1904.
    Column dates =
        first(
            "<c t='d'><v>2024-01-02T12:00:00</v></c>",
            "<c s='1'><v>43830</v></c>",
            "<c t='d'><v>2024-01-05</v></c>");
    assertThat(Reading.values(dates)).containsExactly(45293.5, 45292, 45296);
    assertThat(dates.kind()).isEqualTo(ColumnKind.TIMES);
    assertThat(
            Reading.values(
                first(
                    "<c s='2'><v>1.5</v></c>", "<c t='d'><v>06:00:00</v></c>", "<c><v>3</v></c>")))
        .containsExactly(1.5, 0.25, 3);
  }

  @Test
  void aMergedValueFillsItsRows() {
    Table table = reading.fixture("merged.xlsx");
    assertThat(table.completeRows()).isEqualTo(30);
    double[] dose = Reading.values(table)[2];
    for (int row = 0; row < 30; row++) {
      assertThat(dose[row]).isEqualTo(dose[row - row % 5]);
    }
    assertThat(reading.notes).singleElement().asString().contains("merged");
  }

  @Test
  void rowsThatAreMergedThroughoutCountOnce() {
    String sheet =
        rows("<c><v>4</v></c>", "<c><v>9</v></c>", "<c><v>2</v></c>")
            + "<row><c/><c/></row><mergeCell ref='A4:A5'/><mergeCell ref='B4:B5'/>";
    assertThat(reading.read(workbook(sheet)).rows()).isEqualTo(3);
  }

  @Test
  void datesCanBeHeadings() {
    Table table = reading.fixture("date-headings.xlsx");
    assertThat(Reading.names(table)).containsExactly("2024-01-01", "2024-02-01", "2024-03-01");
    assertThat(Reading.values(table)[0][0]).isEqualTo(0.5867917138138036);
  }

  @Test
  void decodesEscapedCharacters() {
    Table table = reading.fixture("escaped-return.xlsx");
    assertThat(Reading.names(table)).containsExactly("AST (U/L)", "b", "sex");
    assertThat(((Column.Words) table.columns().get(2)).labels()).isEqualTo(List.of("F", "M"));
    assertThat(Xml.unescape("a_x005F_x000D_ _x00G0_ _x0041_")).isEqualTo("a_x000D_ _x00G0_ A");
  }
}
