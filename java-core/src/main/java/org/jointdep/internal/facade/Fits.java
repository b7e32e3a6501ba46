package org.jointdep.internal.facade;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.FitOptions;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.MonotoneFit;
import org.jointdep.Options;
import org.jointdep.internal.auk.fit.ChebyshevSeries;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;

/** The monotone fit and its predictions. */
final class Fits {
  private Fits() {}

  static Fields fit(Settings given, Options run) {
    double[] at = given.or(Option.PREDICT, new double[0]);
    if (!Arrays.stream(at).allMatch(Double::isFinite)) {
      throw new InputException("predict needs finite numbers.");
    }
    double[][] through = given.or(Option.THROUGH, new double[2][0]);
    FitOptions options =
        run.forFit()
            .withLower(given.or(Option.LOWER, Double.NEGATIVE_INFINITY))
            .withUpper(given.or(Option.UPPER, Double.POSITIVE_INFINITY))
            .withDirection(given.get(Option.DIRECTION))
            .withThrough(through[0], through[1]);
    double[] x = given.get(Option.X);
    double[] y = given.get(Option.Y__VALUES);
    double[] weights = given.or(Option.WEIGHTS, x);
    boolean weighted = given.has(Option.WEIGHTS);
    MonotoneFit fit =
        JointDep.monotoneFit(
            x, y, given.get(Option.DEGREE), weighted ? options.withWeights(weights) : options);
    int[] kept =
        IntStream.range(0, x.length)
            .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]) && !Double.isNaN(weights[i]))
            .toArray();
    return new Fields()
        .integer("n", fit.n())
        .integer("d", 2)
        .strings("columns", List.of("x", "y"))
        .integer("dropped_rows", fit.droppedRows())
        .integer("seed", null)
        .putAll(fit.fields())
        .numbers("predict_at", at.length > 0 ? at : null)
        .numbers("predictions", at.length > 0 ? fit.predict(at) : null)
        .flag("_weighted", weighted)
        .numbers("_x", Arrays.stream(kept).mapToDouble(i -> x[i]).toArray())
        .numbers("_y", Arrays.stream(kept).mapToDouble(i -> y[i]).toArray())
        .csv(
            "",
            at.length > 0
                ? "x=predict_at,prediction=predictions"
                : "x=_x,y=_y,fitted,residual=residuals");
  }

  static Fields predict(Settings given) {
    return new Fields()
        .numbers(
            "values",
            ChebyshevSeries.predict(
                given.<Double>get(Option.CENTER),
                given.<Double>get(Option.SCALE),
                given.<double[]>get(Option.CHEBYSHEV),
                given.<double[]>get(Option.X)));
  }
}
