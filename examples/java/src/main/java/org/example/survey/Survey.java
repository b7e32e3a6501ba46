package org.example.survey;

import java.util.Random;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.Interaction;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Subset;

/** Maps and analyzes three columns that are independent in pairs but not together. */
public final class Survey {
  private Survey() {}

  public static void main(String[] args) {
    MapResult map = JointDep.dependenceMap(data());
    System.out.println(map.summary());
    for (Interaction triple : map.interactions()) {
      if (triple.pAdjusted() <= 0.05) {
        System.out.printf(
            "%s interact; %d pairs are related%n", triple.columns(), map.pairsRelated());
      }
    }

    Analysis analysis = JointDep.aukAnalyze(data());
    System.out.println(analysis.summary());
    for (Subset row : analysis.subsets().subsets()) {
      System.out.printf(
          "%s: calibrated %.2f, adjusted p %.3f%s%n",
          row.columns(), row.calibrated(), row.pAdjusted(), row.emergent() ? ", emergent" : "");
    }
  }

  static Data data() {
    Random random = new Random(1);
    double[] a = random.doubles(200, -1, 1).toArray();
    double[] b = random.doubles(200, -1, 1).toArray();
    double[] c = new double[200];
    for (int i = 0; i < c.length; i++) {
      c[i] = Math.copySign(random.nextDouble(), a[i] * b[i]);
    }
    return Data.builder().add("a", a).add("b", b).add("c", c).build();
  }
}
