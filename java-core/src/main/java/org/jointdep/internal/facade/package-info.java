/**
 * The flat facade behind R, Python, C and the polyglot scripts: named arrays of numbers and strings
 * in, named arrays out, and no exception. It changes together with those bindings, and is no part
 * of the Java API.
 *
 * <h2>Arguments</h2>
 *
 * A {@link org.jointdep.internal.facade.Call} names a {@link org.jointdep.internal.facade.Function}
 * and sets its {@link org.jointdep.internal.describe.Option}s. A scalar is an array of one, a
 * boolean is 0 or 1, and what is not set has its default. Setting a name again adds an array: one
 * for each of {@code groups}, and for {@code levels} one for each column, its name before its
 * labels. {@code through} is {@code through_x} and {@code through_y}.
 *
 * <p>A table is {@code kinds}, a {@link org.jointdep.ColumnKind} in lower case for each column;
 * then {@code values} once for each column, with NaN for a gap; and {@code labels} once for each
 * column of text or categories, whose values are positions among them, from 0. A matrix of numbers
 * may instead be {@code x} (column after column), {@code n} and {@code d}. Either takes {@code
 * columns} (names), {@code time_series} and {@code chosen}; see {@link org.jointdep.Data}. A
 * frame's other columns, among which an identifier may repeat, are {@code other_kinds} and {@code
 * other_columns}; their values and labels follow the table's. With {@code kinds}, each of {@code
 * cluster}, {@code weights}, {@code counts}, {@code time} and {@code by} may have a value for each
 * row.
 *
 * <p>A warning about what only the binding can see is a {@code notice}: its code, its text and then
 * its columns. It joins the result's own.
 *
 * <h2>Replies</h2>
 *
 * The reply is the result's {@link org.jointdep.internal.describe.Fields}, depth first. Each has a
 * name, a type, {@code numbers(name)} and {@code strings(name)}. A group's label may make two names
 * alike, so {@code #0}, {@code #1} and so on also name the fields, by place.
 *
 * <ul>
 *   <li>{@code number}, {@code integer} and {@code boolean} have their items as numbers, NaN for
 *       null. {@code string} has its distinct items as strings, and as numbers each item's position
 *       among those. {@code []} follows for a list, and {@code [][]} for a list of lists, where
 *       {@code numbers(name + "#ends")} gives the end of each inner list, an empty one being null.
 *   <li>{@code object} and {@code table} have one number: how many members or columns follow. Their
 *       names start with this one and a dot, and may hold further dots. A table's column may be a
 *       table of as many rows.
 *   <li>{@code null} was not computed.
 * </ul>
 *
 * <p>Where each call is dear, {@code #short} gives most fields at once. Its numbers are, for each
 * field, how many numbers, ends and strings it has, and then those numbers and ends; or −1 for a
 * long field, which must be asked for by name. Its strings are those of the short fields in turn.
 *
 * <h2>Three more calls</h2>
 *
 * {@code present} takes a reply back and gives its {@code text}. Set {@code names}, {@code types},
 * and for each field but the null ones its numbers, then its strings if it is text, under its name
 * with a dot before it; likewise its ends. {@code form} is {@code text}, {@code html} or {@code
 * fragment}, and {@code dialect} is {@code r} or {@code python}.
 *
 * <p>{@code save} takes a reply back in the same way, with {@code dialect}, the files' names in
 * {@code save}, and perhaps {@code figure}. A function that takes data also takes those two. A call
 * without a disk writes nothing, and has the files' texts in {@code #saved}.
 *
 * <p>{@code options} gives the table {@code options}, against which a binding checks its
 * signatures: the {@code function}, {@code name}, {@code type} and {@code default} of each.
 */
package org.jointdep.internal.facade;
