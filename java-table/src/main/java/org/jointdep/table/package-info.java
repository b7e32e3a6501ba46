/**
 * Reads a table from text, a workbook, Parquet, or a file of SPSS, Stata or SAS into primitive
 * columns. Applications call {@link org.jointdep.table.DataFile}. The rest serves the command,
 * which starts at {@link org.jointdep.table.TableReader}, and may change in any release.
 *
 * <p>A {@code Source} gives bytes, a {@code Grid} splits them into rows of cells, and the {@code
 * Layout} says where the data begin. The body is then read twice: a survey decides what each column
 * holds and how much memory it needs, and a second pass converts the chosen columns.
 */
package org.jointdep.table;
