package org.jointdep;

import java.util.List;

/**
 * Three columns, tested for a link between two of them that changes with the third.
 *
 * @param columns the three names, in the table's order
 * @param n the number of rows on which all are present
 * @param pValue the p-value of this triple alone
 * @param pAdjusted the p-value after allowing for the number of triples
 */
public record Interaction(List<String> columns, int n, double pValue, double pAdjusted) {}
