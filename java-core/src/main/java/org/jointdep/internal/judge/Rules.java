package org.jointdep.internal.judge;

import java.util.List;
import java.util.Map;

/**
 * What the caller says about the columns, which overrules what their values suggest.
 *
 * @param unordered the columns whose values are only labels
 * @param levels for some columns, the categories from low to high
 * @param na further values that mean missing, in any column
 */
public record Rules(List<String> unordered, Map<String, List<String>> levels, List<String> na) {
  public static final Rules NONE = new Rules(List.of(), Map.of(), List.of());
}
