package org.jointdep;

import java.util.List;
import java.util.Map;

/**
 * A pair, tested for a link that differs between the groups that {@code by} makes.
 *
 * @param columns the two names, in the table's order
 * @param correlations each group's correlation; with an unordered column its strength, and NaN if
 *     it has none
 * @param pValue the p-value of this pair alone
 * @param pAdjusted the p-value after allowing for the number of pairs
 */
public record Difference(
    List<String> columns, Map<String, Double> correlations, double pValue, double pAdjusted) {}
