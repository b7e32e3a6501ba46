package org.jointdep.internal.auk.inference;

/** The logarithms that the two likelihood-ratio statistics look up, for one n. */
final class Logarithms {
  /** For each count c, N ln N with N = c − 1 other rows. */
  final double[] entropy;

  /** For each count c, ln(N/(n − 1)); 0 where N is 0, since it is then multiplied by 0. */
  final double[] share;

  /** ln(n − 1). */
  final double others;

  Logarithms(int n) {
    entropy = new double[n + 1];
    share = new double[n + 1];
    others = Math.log(n - 1.0);
    for (int count = 2; count <= n; count++) {
      double log = Math.log(count - 1.0);
      entropy[count] = (count - 1) * log;
      share[count] = log - others;
    }
  }
}
