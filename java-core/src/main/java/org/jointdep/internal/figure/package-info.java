/**
 * The figures for a paper, each drawn once from a result's fields. {@link
 * org.jointdep.internal.figure.Figure} gives a {@link org.jointdep.internal.figure.Drawing}, which
 * knows no file format. Nothing here needs a font or a display, and the same fields give the same
 * drawing on every machine.
 */
@NullMarked
package org.jointdep.internal.figure;

import org.jspecify.annotations.NullMarked;
