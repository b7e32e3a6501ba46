package org.jointdep.internal.judge;

import java.util.List;
import org.jointdep.internal.data.Ranks;

/**
 * What one column's values come to.
 *
 * @param labels each level's label, or none for numbers and times
 * @param numbers each level's value if the numbers were read from text, or else none
 * @param mixed whether they are numbers with words among them
 */
@SuppressWarnings("ArrayRecordComponent")
record ColumnReading(
    Ranks ranks,
    boolean ordered,
    List<String> labels,
    double[] numbers,
    boolean mixed,
    List<Remark> remarks) {}
