package org.jointdep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The repository's own plain tables, which have no quotes. */
record Csv(List<String> header, List<List<String>> rows) {
  static Csv read(String path) {
    String separator = path.endsWith(".tsv") ? "\t" : ",";
    try {
      List<List<String>> lines =
          Files.readAllLines(Path.of("..", path)).stream()
              .map(line -> Arrays.asList(line.split(separator, -1)))
              .toList();
      return new Csv(lines.get(0), lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Data liver() {
    Csv liver = read("examples/liver.csv");
    return liver.data(liver.header());
  }

  double[] numbers(String column) {
    return rows.stream()
        .map(row -> row.get(header.indexOf(column)))
        .mapToDouble(
            cell -> cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  Data data(List<String> columns) {
    Data.Builder builder = Data.builder();
    columns.forEach(column -> builder.add(column, numbers(column)));
    return builder.build();
  }
}
