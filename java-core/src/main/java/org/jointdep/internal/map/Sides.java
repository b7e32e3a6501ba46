package org.jointdep.internal.map;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps the sides last used, so that columns with the same ties share one. Threads may share it.
 */
final class Sides {
  private final Map<Steps, Side> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long room;

  Sides(long bytes) {
    room = bytes;
  }

  Side of(Steps steps) {
    synchronized (kept) {
      Side known = kept.get(steps);
      if (known != null) {
        return known;
      }
    }
    Side side = new Side(steps);
    synchronized (kept) {
      if (kept.putIfAbsent(steps, side) == null) {
        room -= side.bytes();
      }
      for (Iterator<Side> oldest = kept.values().iterator(); room < 0 && oldest.hasNext(); ) {
        room += oldest.next().bytes();
        oldest.remove();
      }
    }
    return side;
  }
}
