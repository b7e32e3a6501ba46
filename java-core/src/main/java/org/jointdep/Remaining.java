package org.jointdep;

import java.util.OptionalDouble;

/**
 * What is left of a pair's link, given the columns that explain it or else reverse it.
 *
 * @param strength from 0 to 1
 * @param correlation none with an unordered column
 * @param pValue not one to quote, since those columns were chosen by looking at the data
 */
public record Remaining(double strength, OptionalDouble correlation, double pValue) {}
