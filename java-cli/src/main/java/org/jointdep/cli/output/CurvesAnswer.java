package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jointdep.CurvesResult;
import org.jointdep.KendallCurve;
import org.jointdep.Verdict;
import org.jointdep.table.Phrases;

/** The answer of {@code curves}. */
public final class CurvesAnswer extends ResultAnswer<CurvesResult> {
  private static final int MOST_ROWS = 32;

  /** Wraps a result. */
  public CurvesAnswer(CurvesResult result) {
    super(result);
  }

  @Override
  void details(Text text) throws IOException {
    List<KendallCurve> curves = new ArrayList<>(result.curves());
    List<String> tally = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = curves.stream().filter(curve -> curve.verdict() == verdict).count();
      tally.add(Phrases.grouped(count) + " " + Words.of(verdict));
    }
    String heading = Phrases.count(curves.size(), "curve") + ": " + String.join(", ", tally) + ".";
    if (curves.size() > MOST_ROWS) {
      curves.sort(Comparator.comparingDouble(KendallCurve::auk));
      curves.subList(MOST_ROWS / 2, curves.size() - MOST_ROWS / 2).clear();
      heading += " Those with the smallest and the largest areas:";
    }
    text.paragraph(heading);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Orientation", "AUK", "Verdict"));
    for (KendallCurve curve : curves) {
      rows.add(
          List.of(curve.orientation(), Words.fixed(curve.auk(), 4), Words.of(curve.verdict())));
    }
    text.table("lrl", rows);
    text.legend(
        "An orientation has a sign for each column; - means negated. The verdict says where the curve leaves the band of independent data: below means that the columns, so signed, rise together. --format csv gives the points, and analyze --html plots them.");
  }

  @Override
  void members(Json json) throws IOException {
    json.put("permutations", result.permutations());
    json.put("blocks", result.blocks());
    json.put("class1", result.class1());
    json.put("class2", result.class2());
    json.put("grid", result.grid());
    json.put("curves", result.curves().stream().map(CurvesAnswer::curve).toList());
  }

  private static Json.Members curve(KendallCurve curve) {
    return json -> {
      json.put("orientation", curve.orientation());
      json.put("auk", curve.auk());
      json.put("verdict", curve.verdict());
      json.put("values", curve.values());
      json.put("lower", curve.lower());
      json.put("upper", curve.upper());
    };
  }

  @Override
  void csv(Csv csv) {
    csv.header("code,orientation,auk,verdict,grid,value,lower,upper");
    double[] grid = result.grid();
    int code = 0;
    for (KendallCurve curve : result.curves()) {
      Verdict verdict = curve.verdict();
      double[] values = curve.values();
      double[] lower = curve.lower();
      double[] upper = curve.upper();
      for (int k = 0; k < grid.length; k++) {
        csv.row(
            code,
            curve.orientation(),
            curve.auk(),
            verdict,
            grid[k],
            values[k],
            lower[k],
            upper[k]);
      }
      code++;
    }
  }
}
