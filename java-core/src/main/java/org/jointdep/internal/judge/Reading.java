package org.jointdep.internal.judge;

import java.util.List;
import org.jointdep.internal.data.Ranks;

/**
 * What one column's values come to.
 *
 * @param labels each level's label, or none for plain numbers and times
 * @param mixed whether they are numbers with words among them
 */
record Reading(
    Ranks ranks, boolean ordered, List<String> labels, boolean mixed, List<Remark> remarks) {}
