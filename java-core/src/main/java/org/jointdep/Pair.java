package org.jointdep;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Two columns in a dependence map, on the rows where both are present. A pair that cannot be
 * tested, for want of shared rows or of variation on them, has NaN for its strength and p-values.
 *
 * @param columns the two names, in the table's order
 * @param n the number of rows
 * @param strength from 0 to 1: the size of the latent correlation, or more where the link turns
 * @param correlation the latent correlation: that of the normal which, cut into these ties, has the
 *     data's trend, like a polychoric or polyserial one; none with an unordered column
 * @param interval the correlation's confidence interval
 * @param shape the way in which the columns are related
 * @param pValue the p-value of this pair alone
 * @param pAdjusted the p-value after allowing for the number of pairs
 */
public record Pair(
    List<String> columns,
    long n,
    double strength,
    OptionalDouble correlation,
    Optional<Interval> interval,
    Shape shape,
    double pValue,
    double pAdjusted) {
  /** {@return the strength's confidence interval} */
  public Optional<Interval> strengthInterval() {
    return details().strengthInterval;
  }

  /** {@return Spearman's coefficient of ordered columns as they are, whatever is allowed for} */
  public OptionalDouble spearman() {
    return details().spearman;
  }

  /** {@return the level of a column of categories, or of two values, where the other is highest} */
  public Optional<String> higher() {
    return details().higher;
  }

  /** {@return with time, the steps by which the first column leads the second} */
  public OptionalInt lag() {
    return details().lag;
  }

  /** {@return whether the link is a trend that differs between strata or given categories} */
  public boolean varies() {
    return details().varies;
  }

  /**
   * {@return whether other columns account for the pair; none if it is not related or not sorted}
   */
  public Optional<Link> link() {
    return details().link;
  }

  /** {@return the columns that explain the link, or none} */
  public List<String> explainedBy() {
    return details().explainedBy;
  }

  /** {@return the column given which the correlation has the opposite sign, or none} */
  public List<String> reversedBy() {
    return details().reversedBy;
  }

  /** {@return what is left given the columns that explain the link, or else that reverse it} */
  public Optional<Remaining> remaining() {
    return details().remaining;
  }

  private Details details() {
    return columns instanceof Names names ? names.details : Details.NONE;
  }

  /**
   * The rest of a pair; no part of the Java API. More components would break released constructor
   * calls and record patterns, and a record has no other fields, so these travel with the names.
   *
   * @param strengthInterval as in the pair
   * @param spearman as in the pair
   * @param higher as in the pair
   * @param lag as in the pair
   * @param varies as in the pair
   * @param link as in the pair
   * @param explainedBy as in the pair
   * @param reversedBy as in the pair
   * @param remaining as in the pair
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public record Details(
      Optional<Interval> strengthInterval,
      OptionalDouble spearman,
      Optional<String> higher,
      OptionalInt lag,
      boolean varies,
      Optional<Link> link,
      List<String> explainedBy,
      List<String> reversedBy,
      Optional<Remaining> remaining) {
    static final Details NONE =
        new Details(
            Optional.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            OptionalInt.empty(),
            false,
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty());

    /**
     * {@return a pair's names, carrying these details}
     *
     * @param first one name
     * @param second the other
     */
    public List<String> of(String first, String second) {
      return new Names(List.of(first, second), this);
    }
  }

  private static final class Names extends AbstractList<String> {
    private final List<String> names;
    private final Details details;

    Names(List<String> names, Details details) {
      this.names = names;
      this.details = details;
    }

    @Override
    public String get(int index) {
      return names.get(index);
    }

    @Override
    public int size() {
      return names.size();
    }
  }
}
