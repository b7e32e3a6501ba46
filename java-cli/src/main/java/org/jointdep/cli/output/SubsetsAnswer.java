package org.jointdep.cli.output;

import java.io.IOException;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;

/** The answer of {@code subsets}, and of {@code analyze} when there are too many columns. */
public final class SubsetsAnswer extends ResultAnswer<SubsetsResult> {
  private final boolean asAnalysis;
  private final boolean abridge;

  private SubsetsAnswer(SubsetsResult result, boolean asAnalysis, boolean abridge) {
    super(result);
    this.asAnalysis = asAnalysis;
    this.abridge = abridge;
  }

  /** Wraps a result. */
  public SubsetsAnswer(SubsetsResult result) {
    this(result, false, false);
  }

  /** Returns an analysis without index and test, whose text may show only the first rows. */
  public static Answer asAnalysis(SubsetsResult result, boolean abridge) {
    return new SubsetsAnswer(result, true, abridge);
  }

  @Override
  void details(Text text) throws IOException {
    new SubsetTable(result).text(text, abridge);
    text.paragraph(
        result.subsets().stream().anyMatch(Subset::hasCalibrated)
            ? "Quote the calibrated index, which reads like a correlation, with its interval and the adjusted p-value. I and I* are the paper's index and standardized index."
            : "Small samples and ties bias the paper's indices I and I*. For the number to quote, leave out --no-calibrate.");
  }

  @Override
  void members(Json json) throws IOException {
    if (asAnalysis) {
      json.put("index", null);
      json.put("test", null);
    } else {
      json.put("computed", result.computed());
      json.put("permutations", result.permutations());
      json.put("blocks", result.blocks());
    }
    new SubsetTable(result).json(json);
  }

  @Override
  void csv(Csv csv) {
    new SubsetTable(result).csv(csv);
  }
}
