package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.List;
import java.util.Locale;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.DateScale;

/** Which series leads which, in the data's units, and a plot of the strength against the lag. */
record LagAnswer(MapSummary map) implements Answer {
  private static final List<String> UNITS =
      List.of("year", "month", "week", "day", "hour", "minute", "second");

  /**
   * The units' mean lengths in seconds, in which the bindings and the readers of text give dates.
   */
  private static final double[] SECONDS = {31_556_952, 2_629_746, 604_800, 86_400, 3_600, 60, 1};

  private static final int WIDTH = 200;
  private static final int HEIGHT = 100;

  /** A lag, as "3 months" if the times tell their unit, and else as "3 steps". */
  static String span(Fields result, long lag) {
    double step = result.number("_time_step");
    double[] range = result.numbers("_time_range");
    String name = result.string("time").toLowerCase(Locale.ROOT).replaceFirst("s$", "");
    boolean named = UNITS.contains(name);
    // Numbers such as 1969.083 are years, as in R's ts.
    boolean years =
        range.length == 2
            && range[0] >= 1500
            && range[1] <= 2200
            && (step < 1 || name.matches("t|time|date|yr"));
    boolean dated = result.flag("_time_dated");
    double seconds =
        step
            * (dated
                ? DateScale.of(range).tick()
                : named ? SECONDS[UNITS.indexOf(name)] : years ? SECONDS[0] : Double.NaN);
    // A fraction of a year that is no month or week, such as a trading day, has no finer unit.
    int finest = dated ? UNITS.size() - 1 : Math.max(2, UNITS.indexOf(name));
    for (int k = dated ? 0 : Math.max(0, UNITS.indexOf(name)); k <= finest; k++) {
      double units = seconds / SECONDS[k];
      // Calendar months have from 28 to 31 days, but a step of 28 is four weeks.
      double slack = k == 1 ? 0.05 : 0.004;
      if (units > 0.5 && Math.abs(units - Math.rint(units)) < slack) {
        return count(lag * Math.round(units), UNITS.get(k));
      }
    }
    return count(lag, "step")
        + (dated || Double.isNaN(step) || step == 1 ? "" : " of " + Words.significant(step, 3));
  }

  /** Says "x by 3 months" of a related pair with a lag, or nothing. */
  String leader(PairRow pair) {
    return leads(pair) ? name(pair, true) + " by " + span(pair) : "";
  }

  private static boolean leads(PairRow pair) {
    return pair.related() && Math.abs(pair.number("lag")) > 0;
  }

  private static String name(PairRow pair, boolean leader) {
    return ColumnNames.of(pair.columns().get((pair.number("lag") > 0) == leader ? 0 : 1));
  }

  private String span(PairRow pair) {
    return span(map.result, (long) Math.abs(pair.number("lag")));
  }

  @Override
  public String summary() {
    return map.found()
        .limit(map.result.has("time") ? Long.MAX_VALUE : 0)
        .filter(LagAnswer::leads)
        .findFirst()
        .map(pair -> name(pair, true) + " leads " + name(pair, false) + " by " + span(pair))
        .map(lead -> lead + ", though to lead is not to cause.")
        .orElse("");
  }

  @Override
  public void write(Document document) {
    long most = map.result.members("design").integer("lags");
    Fields profiles = map.result.members("_lag_profiles");
    if (most == 0) {
      return;
    } else if (document.isPage() && profiles.rows() > 0) {
      document.heading("lags", "At which lag is each link strongest?");
      document.figure(
          html -> {
            html.open("div.plots");
            PrintedTable.rowsOf(profiles.rows(), k -> new PairRow(profiles, k))
                .forEach(pair -> draw(html, pair));
            html.close();
          });
    }
    document.note(
        ("Leads of up to " + span(map.result, most) + " either way were tried. ")
            + "Each pair's numbers are those of its clearest lag, and only its p-value allows for that choice.");
  }

  /** A bar for each lag, as high as the strength there. */
  private void draw(Markup html, PairRow pair) {
    double[] strengths = pair.ends("strength");
    int most = strengths.length / 2;
    List<String> names = pair.columns();
    html.open("figure").open("figcaption").element("b", ColumnNames.and(names));
    html.text(" Strength against the steps by which " + ColumnNames.of(names.get(0)) + " leads");
    html.close();
    html.open(
        "svg.plot.lags",
        "viewBox",
        "-20 -6 232 124",
        "role",
        "img",
        "aria-label",
        "Strength by lag");
    html.empty("rect.frame", "width", WIDTH, "height", HEIGHT);
    double pitch = (double) WIDTH / strengths.length;
    for (int k = 0; k < strengths.length; k++) {
      if (!Double.isNaN(strengths[k])) {
        String x = Words.fixed((k + 0.5) * pitch, 1);
        String top = Words.fixed(HEIGHT * (1 - strengths[k]), 1);
        html.open("line.span", "x1", x, "x2", x, "y1", HEIGHT, "y2", top);
        html.element("title", "Lag " + (k - most) + ": " + Words.fixed(strengths[k], 2)).close();
      }
    }
    for (int lag : new int[] {-most, 0, most}) {
      String x = Words.fixed((lag + most + 0.5) * pitch, 1);
      String label = HtmlDocument.minus(Integer.toString(lag));
      html.element("text", label, "x", x, "y", HEIGHT + 14, "text-anchor", "middle");
    }
    html.element("text", "1", "x", -12, "y", 4).element("text", "0", "x", -12, "y", HEIGHT);
    html.close().close();
  }
}
