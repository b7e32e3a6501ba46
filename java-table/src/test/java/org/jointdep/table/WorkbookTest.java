package org.jointdep.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointdep.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private final Reading reading = new Reading();

  /** A cover sheet, a table at B3 under a title, and a second table. */
  private static byte[] workbook(Consumer<Worksheet> edit) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Read me").value(0, 0, "Exported yesterday");
      Worksheet data = book.newWorksheet("Data");
      data.value(0, 1, "Visits");
      data.value(2, 1, "dose");
      data.value(2, 2, "day");
      data.value(2, 3, "well");
      Worksheet other = book.newWorksheet("Other");
      for (int i = 0; i < 4; i++) {
        data.value(3 + i, 1, 1.125 + 100 * i);
        data.value(3 + i, 2, LocalDate.of(2024, 1, 9 - i));
        data.value(3 + i, 3, i % 2 == 0);
        other.value(i, 0, 5 * i);
        other.value(i, 1, 9 - i);
      }
      edit.accept(data);
    }
    return bytes.toByteArray();
  }

  @Test
  void findsTheTableAndReadsNumbersDatesAndBooleans(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("visits"), workbook(sheet -> {}));
    Table table = reading.reader().read(file);
    assertThat(Reading.names(table)).containsExactly("dose", "day", "well");
    // Excel's day 45292 is 1 January 2024.
    assertThat(Reading.values(table))
        .isDeepEqualTo(
            new double[][] {
              {1.125, 101.125, 201.125, 301.125}, {45300, 45299, 45298, 45297}, {1, 0, 1, 0}
            });
    assertThat(reading.notes).anyMatch(note -> note.contains("sheet 'Data'"));
  }

  @Test
  void choosesASheetByNameOrPosition() throws IOException {
    byte[] bytes = workbook(sheet -> {});
    for (String sheet : new String[] {"other", "3"}) {
      reading.sheet = sheet;
      assertThat(Reading.values(reading.read(bytes))[0]).containsExactly(0, 5, 10, 15);
    }
    reading.sheet = "Dtaa";
    assertThatThrownBy(() -> reading.read(bytes)).hasMessageContaining("did you mean 'Data'?");
    assertThatThrownBy(() -> reading.read("a,b\n")).hasMessageContaining("--sheet is for xlsx");
  }

  @Test
  void readsNumbersStoredAsTextAndIgnoresSideNotes() throws IOException {
    byte[] bytes =
        workbook(
            sheet -> {
              sheet.value(4, 1, "2,5");
              sheet.value(8, 6, "checked");
            });
    assertThat(Reading.values(reading.read(bytes))[0])
        .containsExactly(1.125, 2.5, 201.125, 301.125);
  }

  @Test
  void namesTheRowOfAStrayCell() throws IOException {
    byte[] bytes = workbook(sheet -> sheet.value(5, 1, "lost"));
    assertThatThrownBy(() -> reading.read(bytes)).hasMessageContaining("'lost' on row 6");
  }

  @Test
  void formulasWithoutResultsAreNotTakenForMissingValues() throws IOException {
    byte[] bytes =
        workbook(
            sheet -> {
              for (int i = 3; i < 7; i++) {
                sheet.formula(i, 3, "B" + (i + 1) + "*2");
              }
            });
    assertThatThrownBy(() -> reading.read(bytes)).hasMessageContaining("results are not saved");
  }

  @Test
  void refusesADamagedFile() throws IOException {
    byte[] bytes = workbook(sheet -> {});
    assertThatThrownBy(() -> reading.read(Arrays.copyOf(bytes, bytes.length / 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("xlsx");
  }
}
