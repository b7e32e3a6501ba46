package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.MonotoneFit;
import org.jointdep.table.Column;
import org.jointdep.table.Phrases;
import org.jointdep.table.Table;

/** The answer of {@code fit}. */
public final class FitAnswer extends Answer {
  private static final int DIGITS = 10;

  private final MonotoneFit fit;
  private final Table table;
  private final List<String> names;
  private final double[] predictAt;

  /** Wraps a fit to a table of x, y and perhaps weights, and the x values to predict at. */
  public FitAnswer(MonotoneFit fit, Table table, double[] predictAt) {
    this.fit = fit;
    this.table = table;
    this.predictAt = predictAt.clone();
    names = table.columns().stream().map(Column::name).toList();
  }

  /** Returns a polynomial as the rows of a table. */
  static List<List<String>> terms(double[] coefficients, String variable) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Term", "Coefficient"));
    for (int k = 0; k < coefficients.length; k++) {
      String term = k == 0 ? "constant" : k == 1 ? variable : variable + "^" + k;
      rows.add(List.of(term, Words.significant(coefficients[k], DIGITS)));
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    return fit.warnings();
  }

  @Override
  String summary() {
    String region =
        (Double.isFinite(fit.lower()) ? " from " + Words.significant(fit.lower(), DIGITS) : "")
            + (Double.isFinite(fit.upper())
                ? " up to " + Words.significant(fit.upper(), DIGITS)
                : "");
    return "The best polynomial of degree "
        + fit.degree()
        + " for "
        + names.get(1)
        + " that is "
        + Words.of(fit.direction())
        + " in "
        + names.get(0)
        + (region.isEmpty() ? " everywhere" : region)
        + " leaves a "
        + (names.size() > 2 ? "weighted " : "")
        + "residual sum of squares of "
        + Words.significant(fit.rss(), 7)
        + ".";
  }

  @Override
  void text(Text text) throws IOException {
    text.table("lr", terms(fit.coefficients(), names.get(0)));
    if (predictAt.length > 0) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of(names.get(0), "Predicted " + names.get(1)));
      for (double x : predictAt) {
        rows.add(List.of(Words.significant(x, DIGITS), Words.significant(fit.predict(x), 7)));
      }
      text.table("rr", rows);
    }
    text.paragraph(
        "Data: "
            + Phrases.count(fit.n(), "row")
            + ". --format json has the coefficients at full precision.");
  }

  @Override
  void json(Json json) throws IOException {
    json.common(fit.n(), 2, names.subList(0, 2), fit.droppedRows(), null, warnings());
    json.put("degree", fit.degree());
    json.put("direction", fit.direction());
    json.put("lower", fit.lower());
    json.put("upper", fit.upper());
    json.put("coefficients", fit.coefficients());
    json.put("rss", fit.rss());
    json.put("center", fit.center());
    json.put("scale", fit.scale());
    json.put("chebyshev_coefficients", fit.chebyshevCoefficients());
    json.put("predictions", predictAt.length > 0 ? fit.predict(predictAt) : null);
    json.put("fitted", fit.fitted());
  }

  @Override
  void csv(Csv csv) {
    if (predictAt.length > 0) {
      csv.header("x,prediction");
      for (double x : predictAt) {
        csv.row(x, fit.predict(x));
      }
      return;
    }
    double[] x = ((Column.Reals) table.columns().get(0)).values();
    double[] y = ((Column.Reals) table.columns().get(1)).values();
    double[] fitted = fit.fitted();
    double[] residuals = fit.residuals();
    csv.header("x,y,fitted,residual");
    int kept = 0;
    for (int row = 0; row < table.rows(); row++) {
      if (table.isComplete(row)) {
        csv.row(x[row], y[row], fitted[kept], residuals[kept]);
        kept++;
      }
    }
  }
}
