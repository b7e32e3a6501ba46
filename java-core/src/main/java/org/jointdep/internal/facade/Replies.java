package org.jointdep.internal.facade;

import static org.jointdep.internal.facade.Arguments.word;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jointdep.Analysis;
import org.jointdep.AukResult;
import org.jointdep.CurvesResult;
import org.jointdep.IndexResult;
import org.jointdep.KendallCurve;
import org.jointdep.MonotoneFit;
import org.jointdep.NullQuantiles;
import org.jointdep.Result;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;
import org.jointdep.TestResult;

/** Flattens each kind of result. The names are those of the command's JSON. */
final class Replies {
  private Replies() {}

  private static Reply common(Reply reply, Result result) {
    return reply
        .integer("n", result.n())
        .integer("d", result.d())
        .strings("columns", result.columns())
        .integer("dropped_rows", result.droppedRows())
        .integer("seed", result.seed())
        .strings("warnings", result.warnings())
        .string("summary", result.summary());
  }

  static void write(Reply reply, AukResult result) {
    common(reply, result)
        .number("auk", result.auk())
        .string("orientation", result.orientation())
        .flag("leave_one_out", result.leaveOneOut());
  }

  static void write(Reply reply, IndexResult result) {
    common(reply, result)
        .string("phi", word(result.phi()))
        .number("confidence", result.confidence());
    if (result.hasIndex()) {
      reply
          .numbers("areas", result.areas())
          .number("auk", result.auk())
          .number("index", result.index())
          .number("standardized", result.standardized())
          .string("standardized_level", result.standardizedLevel().label());
    }
    if (result.hasCalibrated()) {
      reply
          .number("calibrated", result.calibrated())
          .numbers("interval", result.interval().low(), result.interval().high())
          .string("level", result.level().label());
    }
  }

  static void write(Reply reply, TestResult result) {
    common(reply, result)
        .string("method", word(result.method()))
        .number("statistic", result.statistic())
        .number("p_value", result.pValue())
        .integer("permutations", result.permutations())
        .integer("blocks", result.blocks());
    result
        .parts()
        .ifPresent(
            parts ->
                reply
                    .under("parts")
                    .number("monotone", parts.monotone())
                    .number("orthant", parts.orthant())
                    .number("scale", parts.scale())
                    .number("local", parts.local()));
  }

  /** The rows' column names follow one another in {@code rows.columns}, {@code rows.size} each. */
  static void write(Reply reply, SubsetsResult result) {
    List<Subset> rows = result.subsets();
    common(reply, result)
        .integer("computed", result.computed())
        .integer("dependent", result.dependent())
        .integer("permutations", result.permutations())
        .integer("blocks", result.blocks())
        .number("confidence", result.confidence())
        .under("rows")
        .integers("size", column(rows, row -> row.columns().size()))
        .strings("columns", rows.stream().flatMap(row -> row.columns().stream()).toList())
        .numbers("index", column(rows, Subset::hasIndex, Subset::index))
        .numbers("standardized", column(rows, Subset::hasIndex, Subset::standardized))
        .numbers("calibrated", column(rows, Subset::hasCalibrated, Subset::calibrated))
        .numbers("low", column(rows, Subset::hasCalibrated, row -> row.interval().low()))
        .numbers("high", column(rows, Subset::hasCalibrated, row -> row.interval().high()))
        .strings(
            "level", rows.stream().map(r -> r.hasCalibrated() ? r.level().label() : "").toList())
        .numbers("p_value", column(rows, Subset::pValue))
        .numbers("p_adjusted", column(rows, Subset::pAdjusted))
        .numbers("tau", column(rows, row -> row.tau().orElse(Double.NaN)))
        .flags("emergent", column(rows, row -> row.emergent() ? 1 : 0));
  }

  /** The curves follow one another in {@code curves.values}, each as long as {@code grid}. */
  static void write(Reply reply, CurvesResult result) {
    List<KendallCurve> curves = result.curves();
    common(reply, result)
        .numbers("grid", result.grid())
        .flag("class1", result.class1())
        .flag("class2", result.class2())
        .integer("permutations", result.permutations())
        .integer("blocks", result.blocks())
        .under("curves")
        .strings("orientation", curves.stream().map(KendallCurve::orientation).toList())
        .numbers("auk", column(curves, KendallCurve::auk))
        .strings("verdict", curves.stream().map(curve -> word(curve.verdict())).toList())
        .numbers("values", joined(curves, KendallCurve::values))
        .numbers("lower", joined(curves, KendallCurve::lower))
        .numbers("upper", joined(curves, KendallCurve::upper));
  }

  static void write(Reply reply, Analysis result) {
    common(reply, result);
    write(reply.under("index"), result.index());
    write(reply.under("test"), result.test());
    write(reply.under("subsets"), result.subsets());
  }

  static void write(Reply reply, NullQuantiles result) {
    reply
        .integer("n", result.n())
        .integer("d", result.d())
        .integer("seed", result.seed())
        .integer("permutations", result.permutations())
        .numbers("probabilities", result.probabilities())
        .numbers("quantiles", result.quantiles())
        .number("sigma", result.sigma())
        .number("simulated_sigma", result.simulatedSigma());
  }

  static void write(Reply reply, MonotoneFit fit) {
    reply
        .numbers("coefficients", fit.coefficients())
        .integer("degree", fit.degree())
        .string("direction", word(fit.direction()))
        .number("lower", fit.lower())
        .number("upper", fit.upper())
        .number("rss", fit.rss())
        .numbers("fitted", fit.fitted())
        .numbers("residuals", fit.residuals())
        .integer("n", fit.n())
        .integer("dropped_rows", fit.droppedRows())
        .strings("warnings", fit.warnings())
        .number("center", fit.center())
        .number("scale", fit.scale())
        .numbers("chebyshev", fit.chebyshevCoefficients());
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static <T> double[] column(List<T> rows, Predicate<T> has, ToDoubleFunction<T> value) {
    return column(rows, row -> has.test(row) ? value.applyAsDouble(row) : Double.NaN);
  }

  private static double[] joined(List<KendallCurve> curves, Function<KendallCurve, double[]> part) {
    return curves.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }
}
