package org.jointdep.lab.sample;

import static org.jointdep.lab.sample.Alternatives.free;
import static org.jointdep.lab.sample.Alternatives.normals;
import static org.jointdep.lab.sample.Alternatives.rows;

import java.util.Arrays;

/** Scenarios in which the dependence test's null hypothesis is true. */
public final class Nulls {
  /** The kinds of column that a mixed table takes in turn. The capitals are unordered. */
  private static final String MIXED = "xxXxxX";

  private Nulls() {}

  public static Scenario of(Scale scale, int d) {
    return free(d + " " + scale.label(), scale.law(d, 0));
  }

  /** Binary columns that are 1 at that rate. */
  public static Scenario rare(int d, double rate) {
    String label = d + " binary, " + Math.round(100 * rate) + "% ones";
    return rows(
        label,
        "x".repeat(d),
        draws -> {
          double[] row = new double[d];
          Arrays.setAll(row, j -> draws.uniform() < rate ? 1 : 0);
          return row;
        });
  }

  /** Continuous, counts, three categories, rare binary, five-level, and categories of all sizes. */
  public static Scenario mixed(int d) {
    return rows(d + " mixed", mixedRoles(d), draws -> mix(normals(d, draws)));
  }

  /** Two groups of normal columns, correlated at ρ inside each. */
  public static Scenario groups(int p, int q, double rho) {
    return new Scenario(
        "groups " + p + " + " + q + ", ρ = " + rho + " inside",
        "a".repeat(p) + "b".repeat(q),
        Elliptical.equicorrelated(p, rho).beside(Elliptical.equicorrelated(q, rho)));
  }

  /** Three groups of mixed columns, correlated at 0.9 inside each before they are cut. */
  public static Scenario mixedGroups() {
    Law group = Elliptical.equicorrelated(4, 0.9);
    Law all = group.beside(group).beside(group);
    return rows("3 groups of 4 mixed, ρ = 0.9 inside", "aaAabBbbCccC", d -> mix(all.row(d)));
  }

  /** A rare outcome against four columns, which are measured in all cases but few others. */
  public static Scenario caseCohort() {
    return rows(
        "rare outcome + 4, whose gaps depend on it",
        "baaaa",
        draws -> {
          double[] row = Elliptical.equicorrelated(5, 0.5).row(draws);
          row[0] = draws.uniform() < 0.1 ? 1 : 0;
          for (int j = 2; j < row.length; j++) {
            row[j] = row[0] == 0 && draws.uniform() < 0.85 ? Double.NaN : row[j];
          }
          return row;
        });
  }

  /** Columns that share a strong effect of their stratum, and nothing else. */
  public static Scenario strata(int d, int size, boolean mixed) {
    String label = d + (mixed ? " mixed" : " continuous") + ", strata of " + size;
    String roles = mixed ? mixedRoles(d) : "x".repeat(d);
    return stratified(label, roles, size, mixed, Elliptical.equicorrelated(d, 0));
  }

  /** The same for two groups of three, correlated at 0.9 inside each. */
  public static Scenario groupsInStrata(int size) {
    Law group = Elliptical.equicorrelated(3, 0.9);
    String label = "groups 3 + 3, ρ = 0.9 inside, strata of " + size;
    return stratified(label, "aaabbb", size, false, group.beside(group));
  }

  static Scenario stratified(String label, String roles, int size, boolean mixed, Law noise) {
    return new Scenario(
        label,
        roles + "s",
        (n, draws) -> {
          int d = noise.d();
          double[][] columns = new double[d + 1][n];
          double effect = 0;
          for (int i = 0; i < n; i++) {
            effect = i % size == 0 ? draws.normal() : effect;
            double[] row = noise.row(draws);
            for (int j = 0; j < d; j++) {
              row[j] = 0.8 * effect + 0.6 * row[j];
            }
            row = mixed ? mix(row) : row;
            for (int j = 0; j < d; j++) {
              columns[j][i] = row[j];
            }
            columns[d][i] = Math.floorDiv(i, size);
          }
          return columns;
        });
  }

  private static String mixedRoles(int d) {
    return MIXED.repeat(d).substring(0, d);
  }

  static double[] mix(double[] z) {
    double[] row = new double[z.length];
    Arrays.setAll(
        row,
        j ->
            switch (j % MIXED.length()) {
              case 0 -> z[j];
              case 1 -> Alternatives.poisson(z[j], 0.7);
              case 2 -> z[j] < -0.4 ? 1 : z[j] < 0.4 ? 2 : 0;
              case 3 -> z[j] > 1.3 ? 1 : 0;
              case 4 -> Math.max(-2, Math.min(2, Math.round(z[j])));
              default -> Math.floor(Math.exp(z[j]));
            });
    return row;
  }
}
