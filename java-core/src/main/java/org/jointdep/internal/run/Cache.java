package org.jointdep.internal.run;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The library's one cache, for null draws and calibration curves: least recently used, bounded in
 * bytes. Values are computed outside the lock and stored only when whole, so a cancelled call
 * leaves nothing behind, and two threads may compute the same value.
 */
public final class Cache {
  private static final long CAPACITY_BYTES = 32 << 20;
  private static final Map<Record, Stored> ENTRIES = new LinkedHashMap<>(16, 0.75f, true);
  private static long usedBytes;

  private record Stored(Object value, long bytes) {}

  private Cache() {}

  /** The value for a key that holds everything the value depends on. */
  public static <T> T get(Record key, Class<T> type, long bytes, Supplier<T> compute) {
    synchronized (ENTRIES) {
      Stored stored = ENTRIES.get(key);
      if (stored != null) {
        return type.cast(stored.value);
      }
    }
    T value = compute.get();
    if (bytes <= CAPACITY_BYTES / 4) {
      store(key, new Stored(value, bytes));
    }
    return value;
  }

  private static void store(Record key, Stored stored) {
    synchronized (ENTRIES) {
      if (ENTRIES.putIfAbsent(key, stored) == null) {
        usedBytes += stored.bytes;
      }
      for (Iterator<Stored> oldest = ENTRIES.values().iterator(); usedBytes > CAPACITY_BYTES; ) {
        usedBytes -= oldest.next().bytes;
        oldest.remove();
      }
    }
  }

  /** Forgets everything. Benchmarks call this before each run. */
  public static void clear() {
    synchronized (ENTRIES) {
      ENTRIES.clear();
      usedBytes = 0;
    }
  }
}
