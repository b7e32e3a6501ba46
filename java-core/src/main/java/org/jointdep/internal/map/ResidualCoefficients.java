package org.jointdep.internal.map;

import org.jointdep.internal.given.ResidualPair;

/** The coefficients of what strata or given columns leave of a pair's scores. */
record ResidualCoefficients(Side left, Side right, ResidualPair pair) implements Coefficients {
  @Override
  public double df() {
    return pair.left().df();
  }

  @Override
  public boolean residual() {
    return true;
  }

  @Override
  public boolean curvesOnly() {
    return pair.modelled();
  }

  @Override
  public double[][] block(int j, int k) {
    double[][] block = new double[pair.left().count(j)][pair.right().count(k)];
    for (int row = 0; row < block.length; row++) {
      for (int column = 0; column < block[row].length; column++) {
        block[row][column] = pair.mean(row, column);
      }
    }
    return block;
  }

  @Override
  public double logP(int j, int k) {
    return pair.logP(j, k);
  }

  @Override
  public double logSpread() {
    return pair.left().count() > 1 && pair.right().count() > 1 ? pair.logSpread() : logP(1, 1);
  }

  @Override
  public Moments moments() {
    return new Moments(
        mean(1, 1),
        mean(2, 1),
        mean(1, 2),
        mean(2, 2),
        mean(3, 1),
        mean(1, 3),
        mean(3, 0),
        mean(4, 0),
        mean(0, 3),
        mean(0, 4));
  }

  private double mean(int leftPower, int rightPower) {
    double[] a = pair.left().score(0);
    double[] b = pair.right().score(0);
    double sum = 0;
    for (int row = 0; row < a.length; row++) {
      sum += power(a[row], leftPower) * power(b[row], rightPower);
    }
    return sum / a.length;
  }

  private static double power(double x, int power) {
    double square = x * x;
    return (power % 2 == 1 ? x : 1) * (power == 4 ? square * square : power >= 2 ? square : 1);
  }
}
