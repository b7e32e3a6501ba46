package org.jointdep.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files come from write.py beside them, run with pyarrow 26.0.1, Polars 2.2.0, DuckDB 2.0.1.
 */
class ParquetTest {
  static final Path FOLDER = Path.of("../fixtures/parquet");

  private final Reading reading = new Reading();

  ParquetTest() {
    reading.use = Selection.Use.ALL;
  }

  static List<Path> files() throws IOException {
    return filesIn(FOLDER);
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).sorted().toList();
    }
  }

  /** Returns the levels of the script's ranks, taken in runs of a length. */
  private static int[] expected(int run) {
    int[] ranks = IntStream.range(0, 40).map(i -> i % 10 == 3 ? -1 : 7 * i % 40 / run).toArray();
    int[] used = Arrays.stream(ranks).filter(rank -> rank >= 0).distinct().sorted().toArray();
    return Arrays.stream(ranks).map(rank -> Arrays.binarySearch(used, rank)).toArray();
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyColumnKeepsItsOrderAndNulls(Path file) {
    Table table = reading.reader().read(file);
    assertThat(Reading.names(table)).startsWith("double", "long", "town");
    for (Column column : table.columns()) {
      // DuckDB does not write the order of categories.
      if (!column.name().equals("grade") || !file.toString().contains("duckdb")) {
        int run = column.name().equals("flag") ? 20 : column instanceof Column.Words ? 10 : 1;
        assertThat(Reading.levels(column)).as(column.name()).containsExactly(expected(run));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pyarrow", "polars", "duckdb"})
  void knowsTheTypesAndLeavesOutLists(String writer) {
    reading.missingWords = List.of("-99.9");
    Table table = reading.reader().read(FOLDER.resolve(writer + "-types.parquet"));
    assertThat(Reading.names(table)).contains("fortune", "wait", "point.x").doesNotContain("list");
    assertThat(reading.notes).containsExactly("Skipped the lists in column 'list'.");
    assertThat(Reading.column(table, "day").kind()).isEqualTo(ColumnKind.TIMES);
    assertThat(Reading.column(table, "instant").kind()).isEqualTo(ColumnKind.TIMES);
    assertThat(Reading.column(table, "grade").kind())
        .isEqualTo(writer.equals("duckdb") ? ColumnKind.TEXT : ColumnKind.ORDERED);
    assertThat(Reading.values(Reading.column(table, "price"))).startsWith(-0.2, -0.13);
    assertThat(Reading.values(Reading.column(table, "double"))).startsWith(-2, -1.125);
    assertThat(Reading.column(table, "float").isMissing(0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fastparquet-lz4", "pyarrow-empty-group"})
  void takesTheIndexAndTheOrdersOfAPandasFrame(String name) {
    Path file = FOLDER.resolve("pandas/" + name + ".parquet");
    Table table = reading.reader().read(file);
    assertThat(Reading.names(table)).containsExactly("rank", "grade", "class");
    assertThat(Reading.levels(Reading.column(table, "grade")))
        .containsExactly(IntStream.range(0, 40).map(i -> 7 * i % 40 / 10).toArray());
    assertThat(reading.notes)
        .hasSize(3)
        .contains("Skipped column 'Größe \"a\"', which only labels the rows.")
        .anyMatch(note -> note.contains("of column 'class' ordered but does not keep"));
    reading.columns = List.of("rank", "Größe \"a\"");
    assertThat(Reading.values(reading.reader().read(file))[1]).startsWith(0, 1, 2, 3, 4, 0);
  }

  @Test
  void readsChosenColumnsFromAStream() throws IOException {
    reading.use = Selection.Use.NUMBERS;
    reading.columns = List.of("half", "int");
    Table table = reading.read(Files.readAllBytes(FOLDER.resolve("pyarrow-types.parquet")));
    assertThat(Reading.values(table)[0]).startsWith(-5, -3.25, -1.5);
    assertThat(Reading.values(table)[1]).startsWith(-20, -13, -6);
  }

  @Test
  void anyChangedByteGivesATableOrACleanError() throws IOException {
    byte[] sound = Files.readAllBytes(FOLDER.resolve("polars-snappy.parquet"));
    int refused = 0;
    for (int at = 0; at < sound.length; at++) {
      byte[] bytes = sound.clone();
      bytes[at] ^= (byte) (1 << at % 8);
      try {
        assertThat(reading.read(bytes).rows()).isEqualTo(40);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, sound.length - 1);
  }

  @Test
  void refusesADamagedFile() throws IOException {
    byte[] bytes = Files.readAllBytes(FOLDER.resolve("pyarrow-v2.parquet"));
    assertThatThrownBy(() -> reading.read(Arrays.copyOf(bytes, bytes.length - 20)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged or cut short");
    int firstPageValues = 90;
    bytes[firstPageValues] ^= 1;
    assertThatThrownBy(() -> reading.read(bytes)).hasMessageContaining("damaged or cut short");
  }
}
