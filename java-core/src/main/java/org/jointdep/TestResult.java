package org.jointdep;

import java.util.List;
import java.util.Optional;
import org.jointdep.internal.describe.Fields;

/** A test of the hypothesis that all columns are mutually independent. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class TestResult extends Result {
  private final Method method;
  private final double statistic;
  private final double pValue;
  private final Optional<Parts> parts;
  private final int permutations;
  private final int blocks;

  /**
   * @param header the rows and columns used
   * @param method the test
   * @param statistic its statistic
   * @param pValue its p-value
   * @param parts its parts' p-values
   * @param permutations the number of null draws
   * @param blocks the number of blocks
   * @param warnings the warnings
   * @hidden
   */
  public TestResult(
      Header header,
      Method method,
      double statistic,
      double pValue,
      Optional<Parts> parts,
      int permutations,
      int blocks,
      List<Notice> warnings) {
    super(header, warnings);
    this.method = method;
    this.statistic = statistic;
    this.pValue = pValue;
    this.parts = parts;
    this.permutations = permutations;
    this.blocks = blocks;
  }

  /** {@return the test} */
  public Method method() {
    return method;
  }

  /**
   * {@return for the omnibus test the weighted harmonic mean of its parts' p-values, and otherwise
   * z}
   */
  public double statistic() {
    return statistic;
  }

  /** {@return the p-value, which is never 0} */
  public double pValue() {
    return pValue;
  }

  /**
   * {@return whether the p-value is the least that the test can give, and so only an upper bound}
   */
  public boolean pValueAtFloor() {
    return pValue <= (permutations == 0 ? Double.MIN_NORMAL : 1 / (permutations + 1.0));
  }

  /** {@return the omnibus test's parts} */
  public Optional<Parts> parts() {
    return parts;
  }

  /** {@return the number of null draws, which is 0 for the asymptotic test} */
  public int permutations() {
    return permutations;
  }

  /** {@return the number of blocks} */
  public int blocks() {
    return blocks;
  }

  @Override
  Fields describe() {
    Optional<Fields> views =
        parts.map(
            p ->
                new Fields()
                    .number("monotone", p.monotone())
                    .number("orthant", p.orthant())
                    .number("scale", p.scale())
                    .number("local", p.local()));
    return Fields.of("test")
        .string("method", Fields.word(method))
        .number("statistic", statistic)
        .number("p_value", pValue)
        .flag("p_at_floor", pValueAtFloor())
        .integer("permutations", permutations)
        .blankInFiles("permutations", permutations == 0)
        .integer("blocks", blocks)
        .object("parts", views.orElse(null))
        .csv(
            "",
            "n,d,method,statistic,p_value,permutations,blocks,monotone=parts.monotone,orthant=parts.orthant,scale=parts.scale,local=parts.local");
  }
}
