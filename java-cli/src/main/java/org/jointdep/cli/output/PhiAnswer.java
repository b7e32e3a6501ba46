package org.jointdep.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.JointDep;
import org.jointdep.Phi;
import org.jspecify.annotations.Nullable;

/** The answer of {@code phi}: the values asked for, and the normal curve at round correlations. */
public final class PhiAnswer extends Answer {
  private static final double[] CORRELATIONS = {
    0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1
  };

  /** An index and its I*, with the correlation that gives it if it came from one. */
  private record Point(@Nullable Double rho, double index, double standardized) {}

  private final int d;
  private final Phi phi;
  private final double[] polynomial;
  private final @Nullable Point ofIndex;
  private final @Nullable Point ofRho;
  private final List<Point> curve;

  /** Evaluates φ at an index and the normal curve at a correlation, where they are given. */
  public PhiAnswer(int d, Phi phi, @Nullable Double index, @Nullable Double rho) {
    this.d = d;
    this.phi = phi;
    polynomial = JointDep.phiPolynomial(d, phi);
    ofIndex = index == null ? null : new Point(null, index, JointDep.standardize(index, d, phi));
    ofRho = rho == null ? null : normal(rho, d, phi);
    curve = Arrays.stream(CORRELATIONS).mapToObj(r -> normal(r, d, phi)).toList();
  }

  private static Point normal(double rho, int d, Phi phi) {
    double index = JointDep.normalIndex(rho, d);
    return new Point(rho, index, JointDep.standardize(index, d, phi));
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  String summary() {
    List<String> sentences = new ArrayList<>();
    if (ofIndex != null) {
      sentences.add(
          "With "
              + d
              + " variables, I = "
              + Words.significant(ofIndex.index, 6)
              + " standardizes to I* = "
              + Words.fixed(ofIndex.standardized, 4)
              + ".");
    }
    if (ofRho != null && ofRho.rho != null) {
      sentences.add(
          "A normal vector of "
              + d
              + " variables with every correlation "
              + Words.significant(ofRho.rho, 6)
              + " has I = "
              + Words.fixed(ofRho.index, 4)
              + ".");
    }
    return sentences.isEmpty()
        ? "With "
            + d
            + " variables, phi turns an index I into I*, the common correlation of the normal vector that has that index."
        : String.join(" ", sentences);
  }

  @Override
  void text(Text text) throws IOException {
    if (polynomial.length > 0) {
      text.heading("Here phi is a polynomial in I:");
      text.table("lr", FitAnswer.terms(polynomial, "I"));
    } else {
      text.paragraph(
          "Here phi is the exact inverse of the normal curve; --phi polynomial gives the paper's kind.");
    }
    if (ofIndex == null && ofRho == null) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("Correlation", "I", "I*"));
      for (int k = 0; k < curve.size(); k++) {
        rows.add(
            List.of(
                Words.fixed(CORRELATIONS[k], 2),
                Words.fixed(curve.get(k).index, 4),
                Words.fixed(curve.get(k).standardized, 4)));
      }
      text.table("rrr", rows);
    }
  }

  @Override
  void json(Json json) throws IOException {
    json.common(null, d, null, null, null, warnings());
    json.put("phi", phi);
    json.put("polynomial", polynomial.length > 0 ? polynomial : null);
    json.put("index", ofIndex == null ? null : ofIndex.index);
    json.put("standardized", ofIndex == null ? null : ofIndex.standardized);
    json.put("rho", ofRho == null ? null : ofRho.rho);
    json.put("normal_index", ofRho == null ? null : ofRho.index);
    json.put("curve", curve.stream().map(PhiAnswer::members).toList());
  }

  private static Json.Members members(Point point) {
    return json -> {
      json.put("rho", point.rho);
      json.put("index", point.index);
      json.put("standardized", point.standardized);
    };
  }

  @Override
  void csv(Csv csv) {
    csv.header("d,rho,index,standardized");
    for (Point point : ofIndex == null && ofRho == null ? curve : Arrays.asList(ofIndex, ofRho)) {
      if (point != null) {
        csv.row(d, point.rho, point.index, point.standardized);
      }
    }
  }
}
