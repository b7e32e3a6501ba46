package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;

import java.util.List;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;

/** The library's calls that are measured. Each starts from unranked doubles. */
enum Work {
  ONE_AREA("One area"),
  ALL_AREAS("All areas"),
  OMNIBUS("`omnibus`"),
  CALIBRATED("Calibrated index"),
  BOTH("`omnibus` and calibrated index"),
  DEPENDENCE("`dependence_test`"),
  MAP("The map"),
  ANALYZE("`analyze`");

  private final String label;

  Work(String label) {
    this.label = label;
  }

  Object run(Data data, Options options) {
    return switch (this) {
      case ONE_AREA -> JointDep.auk(data, options);
      case ALL_AREAS -> JointDep.aukIndex(data, options.withCalibrate(false));
      case OMNIBUS -> JointDep.aukTest(data, options);
      case CALIBRATED -> JointDep.aukIndex(data, options);
      case BOTH -> List.of(JointDep.aukTest(data, options), JointDep.aukIndex(data, options));
      case DEPENDENCE -> JointDep.dependenceTest(data, options);
      case MAP ->
          JointDep.dependenceMap(
              data, options.withIndex(false).withInteractions(false).withDirect(false));
      case ANALYZE -> JointDep.aukAnalyze(data, options);
    };
  }

  String on(double[][] columns) {
    return on(columns[0].length, columns.length);
  }

  String on(int n, int d) {
    return label + ", " + shape(n, d);
  }
}
