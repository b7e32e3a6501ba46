package org.jointdep.internal.scores.streaming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jointdep.ColumnKind;
import org.jointdep.Data;
import org.jointdep.internal.judge.JudgedColumn;

/**
 * A small table that is judged in place of the surveyed one. It has the sampled rows, and below
 * them the labels and values that the sample lacks, each alone in a row. So the judge sees every
 * label, and no such row is in any pair.
 */
public final class Excerpt {
  private final Survey survey;
  private final List<Survey.Row> sample;
  private final List<List<String>> labels = new ArrayList<>();
  private final double[][] cells;

  /** The declared codes for a gap, in double and in single precision. */
  private final double[] codes;

  public Excerpt(Survey survey, List<String> na) {
    this.survey = survey;
    sample = survey.sample();
    codes =
        na.stream()
            .flatMapToDouble(Excerpt::number)
            .flatMap(code -> DoubleStream.of(code, (float) code))
            .toArray();
    cells = new double[survey.tallies.length][];
    double[][] unseen = new double[cells.length][];
    int rows = sample.size();
    for (int j = 0; j < cells.length; j++) {
      Tally tally = survey.tallies[j];
      List<String> words = new ArrayList<>(tally.labels.keySet());
      if (tally.kind == ColumnKind.TEXT) {
        words.sort(null);
      }
      labels.add(words);
      cells[j] = cells(sample, j);
      unseen[j] = complete() ? new double[0] : unseen(j);
      rows += unseen[j].length;
    }
    for (int j = 0, at = sample.size(); j < cells.length; at += unseen[j++].length) {
      cells[j] = Arrays.copyOf(cells[j], rows);
      Arrays.fill(cells[j], sample.size(), rows, Double.NaN);
      System.arraycopy(unseen[j], 0, cells[j], at, unseen[j].length);
    }
  }

  /** The number of rows in the surveyed table. */
  public long tableRows() {
    return survey.rows();
  }

  /** Whether the sample is the whole table. */
  public boolean complete() {
    return sample.size() == survey.rows();
  }

  public int sampledRows() {
    return sample.size();
  }

  public Data data() {
    return data(cells);
  }

  /** The table's first rows, with the same columns. */
  public Data opening() {
    double[][] first = new double[cells.length][];
    Arrays.setAll(first, j -> cells(survey.opening(), j));
    return data(first);
  }

  private Data data(double[][] cells) {
    Data.Builder data = Data.builder();
    for (int j = 0; j < cells.length; j++) {
      Tally tally = survey.tallies[j];
      if (tally.kind.labelled()) {
        int[] places = Arrays.stream(cells[j]).mapToInt(v -> v >= 0 ? (int) v : -1).toArray();
        data.add(tally.name, tally.kind, places, labels.get(j));
      } else {
        data.add(tally.name, tally.kind, cells[j]);
      }
    }
    return data.build();
  }

  /** Extends the judgement of a column of {@link #data} to all the table's rows. */
  Coder coder(JudgedColumn column) {
    int j = Arrays.stream(survey.tallies).map(tally -> tally.name).toList().indexOf(column.name());
    Tally tally = survey.tallies[j];
    double[] values = tally.distinct.sorted();
    if (values.length > tally.mostValues()) {
      boolean numbers = tally.kind == ColumnKind.NUMBERS;
      return Coder.ofBins(tally.drawn.sorted(), values, numbers ? codes : new double[0]);
    }
    Map<String, Integer> byLabel = new HashMap<>();
    int[] byValue = new int[values.length];
    for (int row = 0; row < cells[j].length; row++) {
      double cell = cells[j][row];
      if (cell >= 0 && tally.kind.labelled()) {
        byLabel.put(labels.get(j).get((int) cell), column.levels()[row]);
      } else if (!Double.isNaN(cell)) {
        byValue[Arrays.binarySearch(values, cell)] = column.levels()[row];
      }
    }
    return new Coder(byLabel, values, byValue, column.levelCount());
  }

  private double[] cells(List<Survey.Row> rows, int j) {
    if (!survey.tallies[j].kind.labelled()) {
      return rows.stream().mapToDouble(row -> row.values()[j] + 0.0).toArray();
    }
    Map<String, Double> place = new HashMap<>();
    labels.get(j).forEach(label -> place.put(label, (double) place.size()));
    return rows.stream()
        .mapToDouble(row -> place.getOrDefault(row.words()[j], Double.NaN))
        .toArray();
  }

  /** A label that repeats in the table repeats here, or it would pass for the name of a row. */
  private double[] unseen(int j) {
    Tally tally = survey.tallies[j];
    Map<Double, Integer> seen = new HashMap<>();
    Arrays.stream(cells[j]).forEach(cell -> seen.merge(cell, 1, Integer::sum));
    if (!tally.kind.labelled()) {
      double[] values = tally.distinct.sorted();
      boolean shown = values.length > tally.mostValues() && seen.size() > codes.length + 3;
      return Arrays.stream(values).filter(value -> !shown && !seen.containsKey(value)).toArray();
    }
    DoubleStream.Builder wanted = DoubleStream.builder();
    for (int k = 0; k < labels.get(j).size(); k++) {
      long times = Math.min(2, tally.labels.getOrDefault(labels.get(j).get(k), 0L));
      for (int copy = seen.getOrDefault((double) k, 0); copy < times; copy++) {
        wanted.add(k);
      }
    }
    return wanted.build().toArray();
  }

  private static DoubleStream number(String text) {
    try {
      return DoubleStream.of(Double.parseDouble(text) + 0.0).filter(code -> !Double.isNaN(code));
    } catch (NumberFormatException word) {
      return DoubleStream.empty();
    }
  }
}
