package org.jointdep.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over rows. */
interface Rows extends Closeable {
  /** Returns the next row, which is valid until the next call, or null after the last. */
  @Nullable Row next() throws IOException;

  /** Returns what a finished pass left out or filled in. */
  default List<String> notes() {
    return List.of();
  }
}
