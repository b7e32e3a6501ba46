package org.jointdep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.scores.global.Outcome;
import org.jointdep.internal.scores.law.Tails;

/**
 * A test of the hypothesis that the columns, or the sides that {@code y} or {@code groups} make,
 * are independent: inside each stratum if there are strata, and allowing for any given columns.
 */
public final class DependenceResult extends Result {
  /**
   * Columns that weigh heavily in the statistic.
   *
   * @param columns their names
   * @param view the pattern: {@code trend}, {@code curve}, {@code spread} or {@code patch} for two
   *     ordered columns, {@code categories} with an unordered one, {@code strata} for a trend that
   *     differs between strata, {@code twist} for three columns, and {@code parity} for more
   * @param direction for a trend, 1 if it rises and −1 if it falls; otherwise 0
   */
  public record Lead(List<String> columns, String view, int direction) {}

  private final Fields question;
  private final Design design;
  private final Outcome outcome;

  /**
   * For the engine; no part of the Java API.
   *
   * @param header the rows and the columns
   * @param question the options that shape the question
   * @param design the sampling design
   * @param outcome what the test found
   * @param warnings the warnings
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public DependenceResult(
      Header header, Fields question, Design design, Outcome outcome, List<Notice> warnings) {
    super(header, warnings);
    this.question = question;
    this.design = design;
    this.outcome = outcome;
  }

  /** {@return the sampling design} */
  public Design design() {
    return design;
  }

  /** {@return the natural logarithm of H, the weighted mean of the views' reciprocal p-values} */
  public double statistic() {
    return outcome.statistic();
  }

  /** {@return the p-value, from shuffles or else from the formula; never 0} */
  public double pValue() {
    return outcome.pValue();
  }

  /**
   * {@return whether the p-value is the least that the test can give, and so only an upper bound}
   */
  public boolean pValueAtFloor() {
    return outcome.shuffles() > 0 ? outcome.reached() == 0 : pValue() <= Double.MIN_NORMAL;
  }

  /** {@return the approximate p-value that needs no shuffles, and so can be far below 0.001} */
  public double pFormula() {
    return outcome.pFormula();
  }

  /** {@return the number of shuffled copies, which is 0 if the p-value is the formula's} */
  public int permutations() {
    return outcome.shuffles();
  }

  /** {@return the approximate p-value of each view that applies, not adjusted for the others} */
  public Map<String, Double> parts() {
    Map<String, Double> parts = new LinkedHashMap<>();
    outcome.logParts().forEach((view, logP) -> parts.put(view.label(), Tails.probability(logP)));
    return Collections.unmodifiableMap(parts);
  }

  /** {@return the one to five sets of columns that weigh most, heaviest first} */
  public List<Lead> leads() {
    return outcome.leads().stream()
        .map(
            lead ->
                new Lead(
                    lead.columns().stream().map(columns()::get).toList(),
                    lead.pattern(),
                    lead.direction()))
        .toList();
  }

  /** {@return the columns that were set against the rest, or none} */
  public List<String> y() {
    return question.strings("y");
  }

  /** {@return the groups that were tested against each other, or none} */
  public List<List<String>> groups() {
    Field groups = question.get("groups");
    return IntStream.range(0, groups.size()).mapToObj(groups::stringsAt).toList();
  }

  /** {@return the columns whose combinations split the rows, or none} */
  public List<String> strata() {
    return question.strings("strata");
  }

  /** {@return the columns that were allowed for, or none} */
  public List<String> given() {
    return question.strings("given");
  }

  @Override
  Fields describe() {
    Fields views = new Fields();
    parts().forEach(views::number);
    TableFields<Lead> leads =
        new TableFields<>(leads())
            .stringLists("columns", Lead::columns)
            .strings("view", Lead::view)
            .integers("direction", Lead::direction);
    return Fields.of("dependence")
        .putAll(question)
        .number("statistic", statistic())
        .number("p_value", pValue())
        .flag("p_at_floor", pValueAtFloor())
        .number("p_formula", pFormula())
        .integer("permutations", permutations())
        .blankInFiles("permutations", permutations() == 0)
        .object("parts", views)
        .table("leads", leads.columns())
        .string("method", permutations() == 0 ? "formula" : "permutations")
        .object("design", design.describe())
        .csv("", "n,d,statistic,p_value,p_formula,permutations");
  }
}
