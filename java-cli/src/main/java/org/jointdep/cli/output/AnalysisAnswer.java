package org.jointdep.cli.output;

import java.io.IOException;
import org.jointdep.Analysis;

/** The answer of {@code analyze}. */
public final class AnalysisAnswer extends ResultAnswer<Analysis> {
  private final boolean abridge;

  /** Wraps a result. If abridged, the text shows only the first sub-vectors. */
  public AnalysisAnswer(Analysis result, boolean abridge) {
    super(result);
    this.abridge = abridge;
  }

  @Override
  void details(Text text) throws IOException {
    new IndexAnswer(result.index()).details(text);
    new TestAnswer(result.test()).details(text);
    text.heading("Which columns carry it?");
    if (result.subsets().computed() > 1) {
      text.legend(result.subsets().summary());
    }
    new SubsetTable(result.subsets()).text(text, abridge);
  }

  @Override
  void members(Json json) throws IOException {
    json.object("index", new IndexAnswer(result.index())::members);
    json.object("test", new TestAnswer(result.test())::members);
    new SubsetTable(result.subsets()).json(json);
  }

  @Override
  void csv(Csv csv) {
    new SubsetTable(result.subsets()).csv(csv);
  }
}
