package org.jointdep.lab.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.jointdep.lab.Repository;

/** A row of one of the repository's own CSV files, which have a header and no quotes. */
public record CsvRow(List<String> header, List<String> cells) {
  public static List<CsvRow> read(String path) {
    try {
      List<List<String>> lines =
          Files.readAllLines(Repository.path(path)).stream()
              .map(line -> List.of(line.split(",", -1)))
              .toList();
      return lines.stream().skip(1).map(cells -> new CsvRow(lines.get(0), cells)).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The liver data, as columns. */
  public static double[][] liver() {
    return columns("examples/liver.csv");
  }

  /** A file of numbers, as columns. */
  public static double[][] columns(String path) {
    List<CsvRow> rows = read(path);
    return rows.get(0).header().stream()
        .map(name -> rows.stream().mapToDouble(row -> row.number(name)).toArray())
        .toArray(double[][]::new);
  }

  public String text(String column) {
    return cells.get(header.indexOf(column));
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  public int integer(String column) {
    return Integer.parseInt(text(column));
  }
}
