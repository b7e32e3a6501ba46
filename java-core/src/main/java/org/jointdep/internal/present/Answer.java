package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** What one kind of result has to say. */
interface Answer {
  /** The answer in words, with which every form opens. */
  String summary();

  /** Writes what follows the summary. */
  void write(Document document);

  /** The results inside this one, whose warnings {@link #write} puts beside their numbers. */
  default List<Fields> parts() {
    return List.of();
  }
}
