package org.jointdep.lab.bench;

import java.util.Arrays;
import org.jointdep.internal.auk.area.KendallTau;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.run.Job;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Programs.Call;
import org.jointdep.lab.timing.Stopwatch;
import org.jointdep.lab.timing.Timing;

/** The programs in java-lab/peers. Where one computes what we do, it must give our answer. */
record Peers(Programs programs, boolean wanted, Stopwatch watch) {
  static final String C_LOOP = "C loop";
  static final String STOPT = "StOpt `fastCDFOnSample`";
  static final String KENDALLTAU = "SciPy `kendalltau`";
  static final String COR_FK = "pcaPP `cor.fk`";
  static final String ENERGY = "energy `mutualIndep.test`";
  static final String PYTHON_SCRIPT = "java-lab/peers/peer.py";
  static final String R_SCRIPT = "java-lab/peers/peer.R";
  static final int LOOP_ROWS = 2_000;
  private static final int STOPT_LIMIT_SECONDS = 20;

  Timing doubleLoop(double[][] columns) {
    String program = "double-loop-" + columns.length;
    if (!wanted || !programs.prepare(program)) {
      return Timing.NOT_RUN;
    }
    int rows = Math.min(LOOP_ROWS, columns[0].length);
    Call call = new Call(sumOfCounts(columns, rows), Programs.cached(program));
    return programs.time(call.withExtra("" + rows), columns, new Stopwatch(watch.window() / 2));
  }

  Timing stopt(double[][] columns) {
    if (!wanted || !programs.prepare("stopt")) {
      return Timing.NOT_RUN;
    }
    Call call = new Call(sumOfCounts(columns, columns[0].length), Programs.cached("stopt"));
    return programs.time(call.withLimit(STOPT_LIMIT_SECONDS), columns, watch);
  }

  Timing popcount(String loop, double[][] words, long bits) {
    return wanted && programs.prepare("popcount")
        ? programs.time(
            new Call((double) bits, Programs.cached("popcount")).withExtra(loop), words, watch)
        : Timing.NOT_RUN;
  }

  Timing kendalltau(double[][] pair) {
    return python("kendalltau", pair, tau(pair));
  }

  /** The time for one permutation. */
  Timing dhsic(double[][] columns) {
    return python("dhsic", columns, Double.NaN);
  }

  Timing corFk(double[][] pair) {
    return r("cor.fk", pair, tau(pair));
  }

  /** The time for 999 permutations. */
  Timing energy(double[][] columns) {
    return r("energy", columns, Double.NaN);
  }

  Timing python(String job, double[][] columns, double answer) {
    return wanted && programs.prepare("python")
        ? programs.time(new Call(answer, Programs.python(), PYTHON_SCRIPT, job), columns, watch)
        : Timing.NOT_RUN;
  }

  private Timing r(String job, double[][] columns, double answer) {
    return wanted
        ? programs.time(new Call(answer, "Rscript", R_SCRIPT, job), columns, watch)
        : Timing.NOT_RUN;
  }

  private static double tau(double[][] pair) {
    return KendallTau.of(Bench.rank(pair), Job.on(1));
  }

  private static double sumOfCounts(double[][] columns, int rows) {
    int[] counts =
        Counting.firstOrthant(
            Bench.rank(columns), Job.on(Runtime.getRuntime().availableProcessors()));
    return Arrays.stream(counts, 0, rows).asDoubleStream().sum();
  }
}
