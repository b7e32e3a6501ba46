package org.jointdep.internal.auk.normal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jointdep.Phi;
import org.jointdep.internal.auk.fit.SmoothestFit;

/** The maps φ_d from the index to the standardized index, for d from 2 to 16. */
public final class Standardization {
  /** φ₂ and φ₃ as the paper's tables use them. */
  private static final double[][] PUBLISHED = {
    {0, 2.070, 0.061, -2.471, 1.307, 0.033}, {0, 1.61, 4.513, -13.607, 12.235, -3.751}
  };

  /** Where Algorithm 1 samples I(ρ), besides the ends. */
  private static final double[] FITTED_RHOS = {0.4, 0.8, 0.95, 0.99};

  /** Algorithm 1's polynomials by d. Threads that race to fill an entry compute the same one. */
  private static final AtomicReferenceArray<double[]> FITTED = new AtomicReferenceArray<>(17);

  private Standardization() {}

  /** Returns φ_d of an index in [0, 1]. The result is in [0, 1] too, and exact at both ends. */
  public static double standardize(double index, int d, Phi phi) {
    double[] coefficients = polynomial(d, phi);
    if (coefficients.length == 0) {
      return NormalCurve.rho(index, d);
    }
    if (index >= 1) {
      return 1;
    }
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * index + coefficients[k];
    }
    return Math.max(0, Math.min(1, value));
  }

  /** Returns the coefficients of φ_d, constant first, or none if it is not a polynomial. */
  public static double[] polynomial(int d, Phi phi) {
    if (phi == Phi.POLYNOMIAL) {
      return fitted(d).clone();
    }
    return phi == Phi.AUTO && d <= 3 ? PUBLISHED[d - 2].clone() : new double[0];
  }

  private static double[] fitted(int d) {
    double[] coefficients = FITTED.get(d);
    if (coefficients == null) {
      double[] indices = new double[FITTED_RHOS.length];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = NormalCurve.index(FITTED_RHOS[i], d);
      }
      coefficients = SmoothestFit.coefficients(indices, FITTED_RHOS);
      FITTED.set(d, coefficients);
    }
    return coefficients;
  }
}
