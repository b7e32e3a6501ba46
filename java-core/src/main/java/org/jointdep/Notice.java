package org.jointdep;

import java.util.List;

/**
 * A warning, with a code that programs can test.
 *
 * @param code its kind, such as {@code copied_rows}; codes stay the same in later releases
 * @param columns the columns that it is about, or none
 * @param text the warning in sentences, whose words may change
 */
public record Notice(String code, List<String> columns, String text) {}
