package org.jointdep.polyglot;

import java.util.List;
import java.util.Locale;

/** The functions that scripts see, each with its name in the facade and its required parameters. */
enum ScriptFunction {
  AUK("auk", "x"),
  AUK_INDEX("index", "x"),
  AUK_TEST("test", "x"),
  AUK_SUBSETS("subsets", "x"),
  KENDALL_CURVES("curves", "x"),
  AUK_ANALYZE("analyze", "x"),
  STANDARDIZE("standardize", "index d"),
  PHI_POLYNOMIAL("standardize", "d"),
  NORMAL_INDEX("normal_index", "rho d"),
  NULL_SIGMA("null_sigma", "d"),
  NULL_QUANTILES("null_quantiles", "n d"),
  MONOTONE_FIT("monotone_fit", "x y degree"),
  MONOTONE_PREDICT("monotone_predict", "fit x"),
  VERSION("version", "");

  final String facadeName;
  private final String parameters;

  ScriptFunction(String facadeName, String parameters) {
    this.facadeName = facadeName;
    this.parameters = parameters;
  }

  String scriptName() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> parameters() {
    return parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1));
  }

  /** Whether x is a table of columns. */
  boolean takesData() {
    return parameters.equals("x");
  }
}
