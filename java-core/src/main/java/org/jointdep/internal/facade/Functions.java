package org.jointdep.internal.facade;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jointdep.Data;
import org.jointdep.Direction;
import org.jointdep.FitOptions;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.Phi;
import org.jointdep.Progress;
import org.jointdep.internal.fit.ChebyshevSeries;

/** Turns a function's name and arguments into a call of the Java API. */
final class Functions {
  private final Arguments in;
  private final Progress progress;
  private final BooleanSupplier cancelled;

  Functions(Arguments in, Progress progress, BooleanSupplier cancelled) {
    this.in = in;
    this.progress = progress;
    this.cancelled = cancelled;
  }

  Reply run(String function) {
    Reply reply = new Reply();
    switch (function) {
      case "auk" -> Replies.write(reply, JointDep.auk(data(), options()));
      case "index" -> Replies.write(reply, JointDep.aukIndex(data(), options()));
      case "test" -> Replies.write(reply, JointDep.aukTest(data(), options()));
      case "subsets" -> Replies.write(reply, JointDep.aukSubsets(data(), options()));
      case "curves" -> Replies.write(reply, JointDep.kendallCurves(data(), options()));
      case "analyze" -> Replies.write(reply, JointDep.aukAnalyze(data(), options()));
      case "standardize" -> standardize(reply);
      case "normal_index" -> normalIndex(reply);
      case "null_sigma" -> reply.number("sigma", JointDep.nullSigma(in.integer("d")));
      case "null_quantiles" -> nullQuantiles(reply);
      case "monotone_fit" ->
          Replies.write(
              reply,
              JointDep.monotoneFit(
                  in.numbers("x"), in.numbers("y"), in.integer("degree"), fitOptions()));
      case "monotone_predict" ->
          reply.numbers(
              "values",
              ChebyshevSeries.predict(
                  in.number("center"),
                  in.number("scale"),
                  in.numbers("chebyshev"),
                  in.numbers("x")));
      case "version" -> reply.string("version", JointDep.version());
      default -> throw new InputException("There is no function '" + function + "'.");
    }
    in.requireAllRead();
    return reply;
  }

  private void standardize(Reply reply) {
    int d = in.integer("d");
    Phi phi = in.has("phi") ? in.choice("phi", Phi.values()) : Phi.AUTO;
    double[] indices = in.numbers("index");
    reply
        .numbers(
            "values", Arrays.stream(indices).map(i -> JointDep.standardize(i, d, phi)).toArray())
        .numbers("polynomial", JointDep.phiPolynomial(d, phi));
  }

  private void normalIndex(Reply reply) {
    int d = in.integer("d");
    reply.numbers(
        "values", Arrays.stream(in.numbers("rho")).map(r -> JointDep.normalIndex(r, d)).toArray());
  }

  private void nullQuantiles(Reply reply) {
    double[] levels = in.has("probabilities") ? in.numbers("probabilities") : new double[0];
    Replies.write(
        reply, JointDep.nullQuantiles(in.integer("n"), in.integer("d"), options(), levels));
  }

  private Data data() {
    Data data = Data.ofColumnMajor(in.numbers("x"), in.integer("n"), in.integer("d"));
    return in.has("columns") ? data.withNames(in.strings("columns")) : data;
  }

  /** Read last, so that a misspelt argument is refused before the work begins. */
  private Options options() {
    Options o = Options.defaults().withProgress(progress).withCancellation(cancelled);
    o = in.has("seed") ? o.withSeed(in.seed()) : o;
    o = in.has("threads") ? o.withThreads(in.integer("threads")) : o;
    o = in.has("permutations") ? o.withPermutations(in.integer("permutations")) : o;
    o = in.has("blocks") ? o.withBlocks(in.integer("blocks")) : o;
    o = in.has("missing") ? o.withMissing(in.choice("missing", Missing.values())) : o;
    o = in.has("phi") ? o.withPhi(in.choice("phi", Phi.values())) : o;
    o = in.has("calibrate") ? o.withCalibrate(in.flag("calibrate")) : o;
    o = in.has("confidence") ? o.withConfidence(in.number("confidence")) : o;
    o = in.has("method") ? o.withMethod(in.choice("method", Method.values())) : o;
    o = in.has("sizes") ? o.withSizes(in.integers("sizes")) : o;
    o = in.has("top") ? o.withTop(in.integer("top")) : o;
    o = in.has("leave_one_out") ? o.withLeaveOneOut(in.flag("leave_one_out")) : o;
    if (in.hasStrings("negate")) {
      o = o.withNegate(in.strings("negate"));
    } else if (in.has("negate")) {
      o = o.withNegatePositions(in.integers("negate"));
    }
    in.requireAllRead();
    return o;
  }

  private FitOptions fitOptions() {
    FitOptions o = FitOptions.defaults().withCancellation(cancelled);
    o = in.has("lower") ? o.withLower(in.number("lower")) : o;
    o = in.has("upper") ? o.withUpper(in.number("upper")) : o;
    o = in.has("direction") ? o.withDirection(in.choice("direction", Direction.values())) : o;
    o = in.has("weights") ? o.withWeights(in.numbers("weights")) : o;
    o = in.has("missing") ? o.withMissing(in.choice("missing", Missing.values())) : o;
    if (in.has("through_x") || in.has("through_y")) {
      o = o.withThrough(in.numbers("through_x"), in.numbers("through_y"));
    }
    return o;
  }
}
