package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.IndexResult;

/** The answer of {@code index}. */
public final class IndexAnswer extends ResultAnswer<IndexResult> {
  /** Wraps a result. */
  public IndexAnswer(IndexResult result) {
    super(result);
  }

  @Override
  void details(Text text) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    if (result.hasCalibrated()) {
      rows.add(
          List.of(
              "Calibrated index",
              Words.fixed(result.calibrated(), 3),
              result.level().label()
                  + "; "
                  + Words.intervalHeading(result.confidence())
                  + " "
                  + Words.of(result.interval())));
    }
    if (result.hasIndex()) {
      rows.add(
          List.of(
              "I*",
              Words.fixed(result.standardized(), 3),
              result.standardizedLevel().label() + "; the paper's standardized index"));
      rows.add(List.of("I", Words.fixed(result.index(), 3), "the paper's index"));
      rows.add(
          List.of(
              "AUK",
              Words.fixed(result.auk(), 3),
              "area under the Kendall curve; 0.5 is independence"));
    }
    if (rows.isEmpty()) {
      return;
    }
    text.heading("How strong is the dependence?");
    text.table("lrl", rows);
    text.legend(
        result.hasCalibrated()
            ? "Quote the calibrated index with its interval. It reads like a correlation, from 0 to 1, and unlike I and I* it allows for the sample size and for ties."
            : "Small samples and ties bias I and I*. For the number to quote, leave out --no-calibrate.");
  }

  @Override
  void members(Json json) throws IOException {
    boolean exact = result.hasIndex();
    boolean calibrated = result.hasCalibrated();
    json.put("areas", exact ? result.areas() : null);
    json.put("auk", exact ? result.auk() : null);
    json.put("index", exact ? result.index() : null);
    json.put("standardized", exact ? result.standardized() : null);
    json.put("standardized_level", exact ? result.standardizedLevel() : null);
    json.put("phi", result.phi());
    json.put("calibrated", calibrated ? result.calibrated() : null);
    json.put(
        "interval", calibrated ? List.of(result.interval().low(), result.interval().high()) : null);
    json.put("confidence", calibrated ? result.confidence() : null);
    json.put("level", calibrated ? result.level() : null);
  }

  @Override
  void csv(Csv csv) {
    boolean calibrated = result.hasCalibrated();
    csv.header(
        "n,d,auk,index,standardized,standardized_level,calibrated,interval_low,interval_high,level");
    csv.row(
        result.n(),
        result.d(),
        result.auk(),
        result.index(),
        result.standardized(),
        result.standardizedLevel(),
        calibrated ? result.calibrated() : null,
        calibrated ? result.interval().low() : null,
        calibrated ? result.interval().high() : null,
        calibrated ? result.level() : null);
  }
}
