package org.jointdep.cli.output;

import java.io.IOException;
import java.util.List;
import org.jointdep.AukResult;

/** The answer of {@code auk}. */
public final class AukAnswer extends ResultAnswer<AukResult> {
  /** Wraps a result. */
  public AukAnswer(AukResult result) {
    super(result);
  }

  @Override
  void details(Text text) throws IOException {
    text.table(
        "lll",
        List.of(
            List.of(
                "AUK",
                Words.fixed(result.auk(), 6),
                result.leaveOneOut() ? "each row left out of its own count" : ""),
            List.of(
                "Orientation", result.orientation(), "a sign for each column; - means negated")));
    text.paragraph(
        "One area looks in one direction only. For a number to quote, use jointdep index.");
  }

  @Override
  void members(Json json) throws IOException {
    json.put("auk", result.auk());
    json.put("orientation", result.orientation());
    json.put("leave_one_out", result.leaveOneOut());
  }

  @Override
  void csv(Csv csv) {
    csv.header("n,d,orientation,leave_one_out,auk");
    csv.row(result.n(), result.d(), result.orientation(), result.leaveOneOut(), result.auk());
  }
}
