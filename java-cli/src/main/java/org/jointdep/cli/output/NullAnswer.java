package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.NullQuantiles;
import org.jointdep.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The answer of {@code null}. */
public final class NullAnswer extends Answer {
  private final int d;
  private final double sigma;
  private final @Nullable NullQuantiles law;

  /** Wraps the exact σ and, if one was run, a simulation. */
  public NullAnswer(int d, double sigma, @Nullable NullQuantiles law) {
    this.d = d;
    this.sigma = sigma;
    this.law = law;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  String summary() {
    return "For "
        + d
        + " independent variables, the paper's statistic z = sqrt(n) (AUK - 0.5) / sigma has sigma = "
        + Words.fixed(sigma, 6)
        + ".";
  }

  @Override
  void text(Text text) throws IOException {
    if (law == null) {
      text.paragraph("With --n, a simulation also gives the quantiles of |z| for that many rows.");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Probability", "Quantile of |z|"));
    for (int k = 0; k < law.quantiles().length; k++) {
      rows.add(
          List.of(
              Words.significant(law.probabilities()[k], 10), Words.fixed(law.quantiles()[k], 3)));
    }
    text.table("lr", rows);
    text.paragraph(
        "From "
            + Phrases.count(law.permutations(), "sample")
            + " of "
            + Phrases.count(law.n(), "row")
            + " without ties, in which sqrt(n) AUK had the standard deviation "
            + Words.fixed(law.simulatedSigma(), 4)
            + ". Seed "
            + law.seed()
            + ".");
  }

  @Override
  void json(Json json) throws IOException {
    json.common(
        law == null ? null : law.n(), d, null, null, law == null ? null : law.seed(), warnings());
    json.put("sigma", sigma);
    json.put("simulated_sigma", law == null ? null : law.simulatedSigma());
    json.put("permutations", law == null ? null : law.permutations());
    json.put("probabilities", law == null ? null : law.probabilities());
    json.put("quantiles", law == null ? null : law.quantiles());
  }

  @Override
  void csv(Csv csv) {
    csv.header("d,sigma,n,simulated_sigma,probability,quantile");
    if (law == null) {
      csv.row(d, sigma, null, null, null, null);
      return;
    }
    for (int k = 0; k < law.quantiles().length; k++) {
      csv.row(d, sigma, law.n(), law.simulatedSigma(), law.probabilities()[k], law.quantiles()[k]);
    }
  }
}
