/**
 * Sentences, tables and figures, made from a result's fields alone. Start at {@link
 * org.jointdep.internal.present.Presentation}.
 *
 * <p>Each kind of result has one {@code Answer}, which writes to a {@code Document}: text for a
 * terminal, or HTML. {@code Words} formats every number, and {@code ColumnNames} keeps users' text
 * harmless. A stored result may lack any field that its release did not have, so all of those are
 * optional.
 */
@NullMarked
package org.jointdep.internal.present;

import org.jspecify.annotations.NullMarked;
