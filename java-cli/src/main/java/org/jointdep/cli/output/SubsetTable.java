package org.jointdep.cli.output;

import java.io.IOException;
import java.util.List;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;
import org.jointdep.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The ranked sub-vectors, which {@code subsets} and {@code analyze} both show. */
final class SubsetTable {
  /** Enough for all 26 sub-vectors of five columns. */
  private static final int ABRIDGED_ROWS = 30;

  private final SubsetsResult result;

  SubsetTable(SubsetsResult result) {
    this.result = result;
  }

  /** Writes the table and its legend. A column that no row fills is left out. */
  void text(Text text, boolean abridge) throws IOException {
    List<Subset> all = result.subsets();
    List<Subset> rows = abridge && all.size() > ABRIDGED_ROWS ? all.subList(0, ABRIDGED_ROWS) : all;
    boolean calibrated = rows.stream().anyMatch(Subset::hasCalibrated);
    boolean exact = rows.stream().anyMatch(Subset::hasIndex);
    boolean tau = rows.stream().anyMatch(row -> row.tau().isPresent());
    List<String> headings =
        List.of(
            "Columns",
            calibrated ? "Calibrated" : "",
            calibrated ? Words.intervalHeading(result.confidence()) : "",
            "Adjusted p",
            exact ? "I" : "",
            exact ? "I*" : "",
            tau ? "tau-b" : "",
            "");
    text.table("lrrrrrrl", rows.size() + 1, i -> i == 0 ? headings : cells(rows.get(i - 1)));
    String legend =
        "The p-values are adjusted for the "
            + Phrases.count(result.computed(), "sub-vector")
            + " examined.";
    if (tau) {
      legend += " tau-b is Kendall's rank correlation, which gives a pair's direction.";
    }
    if (rows.stream().anyMatch(Subset::emergent)) {
      legend += " Emergent: dependent together, although no smaller set of these columns is.";
    }
    if (rows.size() < result.computed()) {
      legend +=
          " Only the first "
              + Phrases.grouped(rows.size())
              + (rows.size() == 1 ? " is" : " are")
              + " shown; --top 0 shows all.";
    }
    text.legend(legend);
  }

  private static List<String> cells(Subset row) {
    return List.of(
        String.join(", ", row.columns()),
        row.hasCalibrated() ? Words.fixed(row.calibrated(), 3) : "",
        row.hasCalibrated() ? Words.of(row.interval()) : "",
        Words.p(row.pAdjusted()),
        row.hasIndex() ? Words.fixed(row.index(), 3) : "",
        row.hasIndex() ? Words.fixed(row.standardized(), 3) : "",
        row.tau().isPresent() ? Words.fixed(row.tau().getAsDouble(), 3) : "",
        row.emergent() ? "emergent" : "");
  }

  void json(Json json) throws IOException {
    json.put("subsets", result.subsets().stream().map(SubsetTable::members).toList());
  }

  private static Json.Members members(Subset row) {
    return json -> {
      boolean calibrated = row.hasCalibrated();
      json.put("columns", row.columns());
      json.put("index", row.hasIndex() ? row.index() : null);
      json.put("standardized", row.hasIndex() ? row.standardized() : null);
      json.put("calibrated", calibrated ? row.calibrated() : null);
      json.put(
          "interval", calibrated ? List.of(row.interval().low(), row.interval().high()) : null);
      json.put("level", calibrated ? row.level() : null);
      json.put("p_value", row.pValue());
      json.put("p_adjusted", row.pAdjusted());
      json.put("tau", tau(row));
      json.put("emergent", row.emergent());
    };
  }

  void csv(Csv csv) {
    csv.header(
        "columns,size,index,standardized,calibrated,interval_low,interval_high,level,p_value,p_adjusted,tau,emergent");
    for (Subset row : result.subsets()) {
      boolean calibrated = row.hasCalibrated();
      csv.row(
          String.join("; ", row.columns()),
          row.columns().size(),
          row.hasIndex() ? row.index() : null,
          row.hasIndex() ? row.standardized() : null,
          calibrated ? row.calibrated() : null,
          calibrated ? row.interval().low() : null,
          calibrated ? row.interval().high() : null,
          calibrated ? row.level() : null,
          row.pValue(),
          row.pAdjusted(),
          tau(row),
          row.emergent());
    }
  }

  private static @Nullable Double tau(Subset row) {
    return row.tau().isPresent() ? row.tau().getAsDouble() : null;
  }
}
