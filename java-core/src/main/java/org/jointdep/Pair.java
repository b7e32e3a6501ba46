package org.jointdep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Two columns in a dependence map, on the rows where both are present. A pair that cannot be
 * tested, for want of shared rows or of variation on them, has NaN for its strength and p-values.
 *
 * @param columns the two names, in the table's order
 * @param n the number of rows
 * @param strength from 0 to 1: the size of the correlation, or more where the link is not monotone
 * @param correlation that of the normal which, cut into these ties, has the data's trend; none with
 *     an unordered column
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
    double pAdjusted) {}
