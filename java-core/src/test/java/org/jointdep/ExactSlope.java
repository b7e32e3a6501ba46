package org.jointdep;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Judges whether a fit is monotone by Sturm's theorem in exact arithmetic. */
final class ExactSlope {
  private ExactSlope() {}

  /** A zero of even order inside the bounds counts against the fit, so the judge errs strictly. */
  static boolean isMonotone(MonotoneFit fit) {
    BigInteger[] slope = slope(fit);
    if (slope.length == 0) {
      return true;
    }
    List<BigInteger[]> chain = new ArrayList<>();
    chain.add(slope);
    for (BigInteger[] next = derivative(slope); next.length > 0; ) {
      chain.add(next);
      next = negatedRemainder(chain.get(chain.size() - 2), next);
    }
    // Sturm counts the roots in (lower, upper], and one at the upper end does no harm.
    int atUpper = sign(slope, fit, fit.upper());
    int roots = variations(chain, fit, fit.lower()) - variations(chain, fit, fit.upper());
    int wanted = fit.direction() == Direction.INCREASING ? 1 : -1;
    double inside = Math.max(fit.lower(), -1e300) / 2 + Math.min(fit.upper(), 1e300) / 2;
    return roots == (atUpper == 0 ? 1 : 0) && sign(slope, fit, inside) == wanted;
  }

  /** Returns a positive multiple of dp/du, from T_k′ = k·U_(k−1). */
  private static BigInteger[] slope(MonotoneFit fit) {
    double[] c = fit.chebyshevCoefficients();
    BigInteger[] sum = new BigInteger[c.length];
    Arrays.fill(sum, BigInteger.ZERO);
    long[] previous = new long[c.length + 1];
    long[] current = new long[c.length + 1];
    current[0] = 1;
    for (int k = 1; k < c.length; k++) {
      BigInteger whole =
          new BigDecimal(c[k]).multiply(BigDecimal.valueOf(2).pow(1074)).toBigIntegerExact();
      long[] next = new long[c.length + 1];
      for (int j = 0; j <= k; j++) {
        sum[j] = sum[j].add(whole.multiply(BigInteger.valueOf(k * current[j])));
        next[j] = (j > 0 ? 2 * current[j - 1] : 0) - previous[j];
      }
      previous = current;
      current = next;
    }
    return primitive(sum);
  }

  private static BigInteger[] derivative(BigInteger[] p) {
    BigInteger[] result = new BigInteger[p.length - 1];
    Arrays.setAll(result, k -> p[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return result;
  }

  private static BigInteger[] negatedRemainder(BigInteger[] dividend, BigInteger[] divisor) {
    BigInteger[] rest = dividend.clone();
    BigInteger lead = divisor[divisor.length - 1];
    for (int shift = rest.length - divisor.length; shift >= 0; shift--) {
      BigInteger top = rest[shift + divisor.length - 1];
      BigInteger factor = lead.signum() > 0 ? top : top.negate();
      Arrays.setAll(rest, j -> rest[j].multiply(lead.abs()));
      for (int j = 0; j < divisor.length; j++) {
        rest[shift + j] = rest[shift + j].subtract(factor.multiply(divisor[j]));
      }
    }
    Arrays.setAll(rest, j -> rest[j].negate());
    return primitive(rest);
  }

  private static BigInteger[] primitive(BigInteger[] p) {
    int size = p.length;
    while (size > 0 && p[size - 1].signum() == 0) {
      size--;
    }
    BigInteger content = Arrays.stream(p).reduce(BigInteger.ZERO, BigInteger::gcd);
    return Arrays.stream(p, 0, size).map(c -> c.divide(content)).toArray(BigInteger[]::new);
  }

  private static int variations(List<BigInteger[]> chain, MonotoneFit fit, double x) {
    int count = 0;
    int last = 0;
    for (BigInteger[] p : chain) {
      int sign = sign(p, fit, x);
      count += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return count;
  }

  /** Returns the sign of p((x − center)/scale), from scale^degree times it. */
  private static int sign(BigInteger[] p, MonotoneFit fit, double x) {
    if (Double.isInfinite(x)) {
      return p[p.length - 1].signum() * (x < 0 && p.length % 2 == 0 ? -1 : 1);
    }
    BigDecimal offset = new BigDecimal(x).subtract(new BigDecimal(fit.center()));
    BigDecimal power = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = p.length - 1; k >= 0; k--) {
      sum = sum.multiply(offset).add(new BigDecimal(p[k]).multiply(power));
      power = power.multiply(new BigDecimal(fit.scale()));
    }
    return sum.signum();
  }
}
