package org.jointdep.internal.judge;

import java.util.Map;
import org.jointdep.internal.data.DeclaredColumn;

/**
 * What the source of a table knows beyond its columns.
 *
 * @param timeSeries whether the rows follow each other in time
 * @param chosen whether the caller named every column
 * @param identifiers columns that are not analysed, and say whom each row is about
 */
public record Hints(boolean timeSeries, boolean chosen, Map<String, DeclaredColumn> identifiers) {
  public static final Hints NONE = new Hints(false, false, Map.of());
}
