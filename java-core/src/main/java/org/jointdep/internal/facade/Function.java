package org.jointdep.internal.facade;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.scores.streaming.TableSource;
import org.jointdep.internal.study.LargeStudy;
import org.jspecify.annotations.Nullable;

/** Every function, with its names in each language. The command's help lists them in this order. */
public enum Function {
  MAP("map", "dependence_map x", "Which columns are related, how strongly and in what way."),
  DEPENDENCE(
      "dependence",
      "dependence_test x",
      "Whether anything, an outcome or a block is related to the rest."),
  ANALYZE(
      "analyze",
      "auk_analyze x",
      "The AUK index, the test and the ranked sub-vectors of a few columns."),
  INDEX("index", "auk_index x", "How strongly the columns depend on each other."),
  TEST("test", "auk_test x", "Whether the columns are mutually independent."),
  SUBSETS(
      "subsets",
      "auk_subsets x",
      "Which pairs, triples and larger sets of columns carry the dependence."),
  CURVES(
      "curves",
      "kendall_curves x",
      "The Kendall curves, and whether the data contradict the index's guarantees."),
  AUK("auk", "auk x", "The area under one Kendall curve."),
  PHI("phi", "", "The map from the index I to I*, and the index of a normal vector."),
  NULL("null", "", "The law of the paper's test statistic under independence."),
  MONOTONE_FIT("fit", "monotone_fit x y degree", "A monotone polynomial fitted by least squares."),
  MONOTONE_PREDICT("", "monotone_predict fit x", ""),
  STANDARDIZE("", "standardize index d", ""),
  PHI_POLYNOMIAL("", "phi_polynomial d", ""),
  NORMAL_INDEX("", "normal_index rho d", ""),
  NULL_SIGMA("", "null_sigma d", ""),
  NULL_QUANTILES("", "null_quantiles n d", ""),
  VERSION("", "version", "");

  private final String command;
  private final String signature;
  private final String description;

  Function(String command, String signature, String description) {
    this.command = command;
    this.signature = signature;
    this.description = description;
  }

  /** Finds a function by its name here, or by its name in R and Python. */
  public static Function named(String name) {
    for (Function function : values()) {
      if (function.toString().equals(name)
          || (!name.isEmpty() && function.signature().get(0).equals(name))) {
        return function;
      }
    }
    throw new InputException("There is no function '" + name + "'.");
  }

  /** Each option of each function that scripts have. */
  static Fields declarations() {
    List<Map.Entry<Function, Option>> all =
        Arrays.stream(values())
            .filter(function -> !function.signature.isEmpty())
            .flatMap(
                function -> function.options().stream().map(option -> Map.entry(function, option)))
            .toList();
    return new Fields()
        .table(
            "options",
            new TableFields<>(all)
                .strings("function", row -> row.getKey().signature().get(0))
                .strings("name", row -> row.getValue().toString())
                .strings("type", row -> Fields.word(row.getValue().type()))
                .strings("default", row -> row.getValue().fallbackWord(row.getKey().toString()))
                .columns());
  }

  /** The subcommand, or "" if there is none. */
  public String command() {
    return command;
  }

  /** The name in scripts, which is "" if there is none, and then the required parameters. */
  public List<String> signature() {
    return List.of(signature.split(" ", -1));
  }

  public String description() {
    return description;
  }

  public boolean takesTable() {
    return Option.NA.isUsedBy(toString());
  }

  /** Whether its result can be saved in the same call. */
  public boolean savesFiles() {
    return takesTable() || this == MONOTONE_FIT;
  }

  /** The options that it uses. */
  public List<Option> options() {
    return Arrays.stream(Option.values()).filter(option -> option.isUsedBy(toString())).toList();
  }

  /** The option of that name, which may be one that it accepts only to warn of it. */
  public @Nullable Option option(String name) {
    Option accepted = null;
    for (Option option : Option.values()) {
      if (option.toString().equals(name)) {
        if (option.isUsedBy(toString())) {
          return option;
        } else if (option.concernsTables() && (takesTable() || this == NULL_QUANTILES)) {
          accepted = option;
        }
      }
    }
    return accepted;
  }

  /** Runs a function that {@link #takesTable}. */
  public Result run(Data data, Options options) {
    return switch (this) {
      case MAP -> JointDep.dependenceMap(data, options);
      case DEPENDENCE -> JointDep.dependenceTest(data, options);
      case ANALYZE -> JointDep.aukAnalyze(data, options);
      case INDEX -> JointDep.aukIndex(data, options);
      case TEST -> JointDep.aukTest(data, options);
      case SUBSETS -> JointDep.aukSubsets(data, options);
      case CURVES -> JointDep.kendallCurves(data, options);
      case AUK -> JointDep.auk(data, options);
      default -> throw new IllegalStateException(this + " takes no table");
    };
  }

  /** Runs the map or the test on a table that is read in passes. */
  public Result run(TableSource source, Options options) {
    return switch (this) {
      case MAP -> LargeStudy.map(source, options);
      case DEPENDENCE -> LargeStudy.test(source, options);
      default -> throw new IllegalStateException(this + " needs its rows in memory");
    };
  }

  /** Runs any other function. One that gives plain numbers has them first among its fields. */
  public Fields run(Settings given, Options options) {
    return switch (this) {
      case PHI -> Theory.phi(given);
      case NULL -> Theory.nullLaw(given, options);
      case MONOTONE_FIT -> Fits.fit(given, options);
      case MONOTONE_PREDICT -> Fits.predict(given);
      case STANDARDIZE -> Theory.standardize(given);
      case PHI_POLYNOMIAL -> Theory.polynomial(given);
      case NORMAL_INDEX -> Theory.normalIndex(given);
      case NULL_SIGMA -> new Fields().number("sigma", JointDep.nullSigma(given.get(Option.D)));
      case NULL_QUANTILES -> Theory.quantiles(given, options);
      case VERSION -> new Fields().string("version", JointDep.version());
      default -> throw new IllegalStateException(this + " takes a table");
    };
  }

  @Override
  public String toString() {
    return Fields.word(this);
  }
}
