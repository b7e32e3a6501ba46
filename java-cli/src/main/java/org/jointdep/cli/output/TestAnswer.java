package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jointdep.Parts;
import org.jointdep.TestResult;
import org.jointdep.table.Phrases;

/** The answer of {@code test}. */
public final class TestAnswer extends ResultAnswer<TestResult> {
  /** Wraps a result. */
  public TestAnswer(TestResult result) {
    super(result);
  }

  @Override
  void details(Text text) throws IOException {
    String method = Words.of(result.method()) + " test";
    if (result.permutations() > 0) {
      method += ", " + Phrases.count(result.permutations(), "permutation");
      method += result.blocks() > 1 ? " in " + Phrases.count(result.blocks(), "block") : "";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("p-value", Words.p(result.pValue()), method));
    String legend =
        warnings().isEmpty()
            ? "Quote the p-value."
            : "Read the warning before quoting the p-value.";
    // A permutation p-value is a multiple of 1/(B + 1).
    if (warnings().isEmpty()
        && result.permutations() > 0
        && result.pValue() * (result.permutations() + 1) < 1.5) {
      legend = "Quote the p-value, which is the least that this many permutations can give.";
    }
    if (result.parts().isPresent()) {
      Parts parts = result.parts().get();
      rows.add(List.of("  monotone", Words.p(parts.monotone()), "rising or falling together"));
      rows.add(List.of("  orthant", Words.p(parts.orthant()), "curved shapes and interactions"));
      rows.add(List.of("  scale", Words.p(parts.scale()), "shared spread"));
      rows.add(List.of("  local", Words.p(parts.local()), "fine patterns such as waves"));
      legend += " Its four parts only hint at the kind of dependence.";
    } else {
      rows.add(
          List.of("z", Words.fixed(result.statistic(), 3), "negative under positive dependence"));
    }
    text.heading("Could it be chance?");
    text.table("lll", rows);
    text.legend(legend);
  }

  @Override
  void members(Json json) throws IOException {
    json.put("method", result.method());
    json.put("statistic", result.statistic());
    json.put("p_value", result.pValue());
    json.put("permutations", result.permutations() > 0 ? result.permutations() : null);
    json.put("blocks", result.blocks());
    json.put("parts", result.parts().map(TestAnswer::parts).orElse(null));
  }

  private static Json.Members parts(Parts parts) {
    return json -> {
      json.put("monotone", parts.monotone());
      json.put("orthant", parts.orthant());
      json.put("scale", parts.scale());
      json.put("local", parts.local());
    };
  }

  @Override
  void csv(Csv csv) {
    Optional<Parts> parts = result.parts();
    csv.header("n,d,method,statistic,p_value,permutations,blocks,monotone,orthant,scale,local");
    csv.row(
        result.n(),
        result.d(),
        result.method(),
        result.statistic(),
        result.pValue(),
        result.permutations() > 0 ? result.permutations() : null,
        result.blocks(),
        parts.map(Parts::monotone).orElse(null),
        parts.map(Parts::orthant).orElse(null),
        parts.map(Parts::scale).orElse(null),
        parts.map(Parts::local).orElse(null));
  }
}
