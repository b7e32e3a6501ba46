/**
 * What plots need of the data, prepared once and kept in a result's private fields. The page, R and
 * matplotlib all draw from them. They do not depend on the order of the rows. Positions count from
 * 0.
 *
 * <pre>
 * _plots          of analyze, subsets, map and dependence
 *   rows          how many rows are held: at most 2,000, and 0 with the option binned
 *   counted       how many rows the bins count; 0 without that option
 *   of            how many rows there were to choose from
 *   columns       a table with a row for each plotted column
 *     name
 *     kind        numbers, times, ordered or unordered; few distinct numbers count as ordered
 *     labels      of an ordered or unordered column
 *     values      one for each row held: a number, the position of a label, or NaN for a gap
 *     scarce      the same for further rows, from rare levels and sparse pairs, if there are any.
 *                 Those of values alone were drawn with equal chances.
 *     edges       if binned, where each bin of numbers or times but the first starts;
 *                 the bins hold about equally many rows, and a label is a bin of its own
 *   mass          what each row of values and scarce stands for, weights included; none if alike
 *   bins          if binned, a table with a row for each panel
 *     x, y        positions in columns
 *     z, high     for half of an interaction, the third column and which half; else -1, false
 *     counts      x runs fastest
 *
 * and of map and dependence, where the numbers are not those of the columns as they are
 *   left          the fields above, with an ordered column's first score as the engine tests it
 *     about       residuals (of strata and given), surprises (in time) or means (of clusters)
 *     place       in time, each row's step; the counts in bins are at each pair's lag
 *   conditions    the strata and the given columns, in a table like columns
 *
 * and of dependence alone
 *   leads         a table of x and y, for the pairs that lead the test
 *
 * and of map alone
 *   across, down  the fixed heatmap's columns and rows, as positions in columns
 *   cells         a table of the pairs among those, strongest first, whatever top is
 *     x, y        positions in columns; without an outcome the cell y, x is the same
 *     n, strength, correlation, interval, shape, p_adjusted     as in pairs
 *     colour      #rrggbb
 *   legend        a table of shape, colour (at strength 1), ramp (the colours at 0, ¼, … 1) and
 *                 mark (one character)
 *   leading       the rows of cells that deserve a plot
 *   missed        the same, for pairs that a correlation would miss
 *   interactions  a table of x, y, z, split and p_adjusted: the link of x and y where the value
 *                 of z is below split, and where it is not
 *
 * _curves         of analyze: the fields of curves, with at most 16 of them
 *   _tally        how many of all the curves have each verdict
 * </pre>
 */
@NullMarked
package org.jointdep.internal.plot;

import org.jspecify.annotations.NullMarked;
