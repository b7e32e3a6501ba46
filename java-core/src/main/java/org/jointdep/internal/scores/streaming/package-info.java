/**
 * Reads a table that need not fit in memory, in passes whose partial results merge. A {@link
 * org.jointdep.internal.scores.streaming.TableSource} runs them, on Spark or over a file.
 *
 * <ol>
 *   <li>{@code Survey} finds each column's labels or quantiles, and draws a sample of the rows.
 *   <li>{@code Counts} counts the rows at each level. Scores made from estimated counts would be
 *       slightly off centre, which enough rows would turn into a false link.
 *   <li>{@code StreamedPairs} adds up the products of the scores.
 * </ol>
 */
package org.jointdep.internal.scores.streaming;
