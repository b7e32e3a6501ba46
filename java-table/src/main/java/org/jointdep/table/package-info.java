/**
 * Reads a table from a text file or a workbook into primitive columns. Start at {@link
 * org.jointdep.table.TableReader}.
 *
 * <p>A {@code Source} gives bytes, a {@code Grid} splits them into rows of cells, and the {@code
 * Layout} says where the data begin. The body is then read twice: a survey decides what each column
 * holds and how much memory it needs, and a second pass converts the chosen columns.
 */
package org.jointdep.table;
