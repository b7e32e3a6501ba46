package org.jointdep.internal.facade;

import static org.jointdep.internal.describe.Option.D;
import static org.jointdep.internal.describe.Option.INDEX__VALUE;
import static org.jointdep.internal.describe.Option.N;
import static org.jointdep.internal.describe.Option.PHI;
import static org.jointdep.internal.describe.Option.PROBABILITIES;
import static org.jointdep.internal.describe.Option.RHO;

import java.util.Arrays;
import java.util.List;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;

/** The functions that take no data: φ, the normal curve and the null law. */
final class Theory {
  private static final double[] CORRELATIONS = {
    0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1
  };

  private Theory() {}

  static Fields polynomial(Settings given) {
    return new Fields().numbers("polynomial", JointDep.phiPolynomial(given.get(D), given.get(PHI)));
  }

  static Fields standardize(Settings given) {
    return new Fields()
        .numbers("values", standardized(given, given.<double[]>get(Option.INDEX__VALUES)))
        .putAll(polynomial(given));
  }

  static Fields normalIndex(Settings given) {
    return new Fields().numbers("values", normal(given, given.<double[]>get(Option.RHO__VALUES)));
  }

  static Fields quantiles(Settings given, Options options) {
    double[] levels = given.or(PROBABILITIES, new double[0]);
    return JointDep.nullQuantiles(given.get(N), given.get(D), options, levels)
        .fields()
        .putAll(NoticeCode.describe(given.ignoredBy("null_quantiles")));
  }

  /** σ, and the quantiles if anything about them is given. */
  static Fields nullLaw(Settings given, Options options) {
    Fields law =
        common(given)
            .number("sigma", JointDep.nullSigma(given.get(D)))
            .number("simulated_sigma", null)
            .integer("permutations", null)
            .numbers("probabilities", null)
            .numbers("quantiles", null);
    if (given.has(N) || given.has(PROBABILITIES) || given.has(Option.PERMUTATIONS)) {
      law.putAll(quantiles(given, options));
    }
    return law.putAll(Fields.of("null"))
        .csv("", "d,sigma,n,simulated_sigma,probability=probabilities,quantile=quantiles");
  }

  /** The values asked for, and the normal curve at round correlations. */
  static Fields phi(Settings given) {
    double[] polynomial = polynomial(given).numbers("polynomial");
    Double index = given.has(INDEX__VALUE) ? given.get(INDEX__VALUE) : null;
    Double rho = given.has(RHO) ? given.get(RHO) : null;
    Double normal = rho == null ? null : normal(given, rho)[0];
    double[] rhos = {Double.NaN, rho == null ? 0 : rho};
    double[] indices = {index == null ? 0 : index, normal == null ? 0 : normal};
    int from = index == null ? 1 : 0;
    int to = rho == null ? 1 : 2;
    return common(given)
        .putAll(Fields.of("phi"))
        .string("phi", Fields.word(given.get(PHI)))
        .numbers("polynomial", polynomial.length > 0 ? polynomial : null)
        .number("index", index)
        .number("standardized", index == null ? null : standardized(given, index)[0])
        .number("rho", rho)
        .number("normal_index", normal)
        .table("curve", points(given, CORRELATIONS, normal(given, CORRELATIONS)))
        .table(
            "_asked",
            points(
                given, Arrays.copyOfRange(rhos, from, to), Arrays.copyOfRange(indices, from, to)))
        .csv(from < to ? "_asked" : "curve", "d,rho,index,standardized");
  }

  /** The fields that every command has. */
  private static Fields common(Settings given) {
    return new Fields()
        .integer("n", null)
        .integer("d", given.<Integer>get(D))
        .strings("columns", null)
        .integer("dropped_rows", null)
        .integer("seed", null)
        .putAll(NoticeCode.describe(List.of()));
  }

  private static Fields points(Settings given, double[] rho, double[] index) {
    return new Fields()
        .numbers("rho", rho)
        .numbers("index", index)
        .numbers("standardized", standardized(given, index));
  }

  private static double[] standardized(Settings given, double... indices) {
    return Arrays.stream(indices)
        .map(index -> JointDep.standardize(index, given.get(D), given.get(PHI)))
        .toArray();
  }

  private static double[] normal(Settings given, double... correlations) {
    int d = given.get(D);
    return Arrays.stream(correlations).map(rho -> JointDep.normalIndex(rho, d)).toArray();
  }
}
