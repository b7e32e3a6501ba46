package org.jointdep.cli.output;

import java.io.IOException;
import java.util.List;
import org.jointdep.Result;
import org.jointdep.table.Phrases;

/** An answer about a data set, with the fields that all of them share. */
abstract class ResultAnswer<R extends Result> extends Answer {
  private static final int MOST_NAMES = 16;

  final R result;

  ResultAnswer(R result) {
    this.result = result;
  }

  /** Writes the text between the opening and the closing line about the data. */
  abstract void details(Text text) throws IOException;

  /** Writes the members that follow the common ones. */
  abstract void members(Json json) throws IOException;

  @Override
  public final List<String> warnings() {
    return result.warnings();
  }

  @Override
  final String summary() {
    return result.summary();
  }

  @Override
  final void text(Text text) throws IOException {
    details(text);
    text.paragraph(
        "Data: "
            + Phrases.count(result.n(), "row")
            + " of "
            + (result.d() > MOST_NAMES
                ? Phrases.count(result.d(), "column")
                : String.join(", ", result.columns()))
            + (result.droppedRows() > 0
                ? "; " + Phrases.grouped(result.droppedRows()) + " more dropped for missing values"
                : "")
            + ". Seed "
            + result.seed()
            + ".");
  }

  @Override
  final void json(Json json) throws IOException {
    json.common(
        result.n(), result.d(), result.columns(), result.droppedRows(), result.seed(), warnings());
    members(json);
  }
}
