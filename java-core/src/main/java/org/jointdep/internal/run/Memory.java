package org.jointdep.internal.run;

import java.util.Locale;
import org.jointdep.InputException;

/** Refuses a job that the Java heap cannot hold, before it starts. */
public final class Memory {
  private static final double MEGABYTE = 1 << 20;

  /** Garbage collectors need some of the heap for themselves. */
  private static final double USABLE_SHARE = 0.85;

  private Memory() {}

  /** Whether that many more bytes can be allocated. */
  public static boolean fits(double bytes) {
    if (bytes < 4 * MEGABYTE || bytes <= available()) {
      return true;
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      return false;
    }
    // The heap's use includes garbage; only a collection tells what is really free.
    Cache.clear();
    System.gc();
    return bytes <= available();
  }

  /** Refuses unless the bytes fit; {@code what} starts a sentence and {@code remedy} another. */
  public static void require(double bytes, String what, String remedy) {
    if (!fits(bytes)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s needs about %,.0f MB, but %,.0f MB of the Java heap are free. %s, or raise the"
                  + " heap with the Java option -Xmx.",
              what,
              bytes / MEGABYTE,
              Math.max(0, available()) / MEGABYTE,
              remedy));
    }
  }

  /** The refusal for a job that ran out all the same, as when other threads share the heap. */
  public static InputException exhausted() {
    Cache.clear();
    return new InputException(
        String.format(
            Locale.ROOT,
            "The job does not fit in the Java heap of %,.0f MB. Use fewer rows, columns or"
                + " permutations, or raise the heap with the Java option -Xmx.",
            Runtime.getRuntime().maxMemory() / MEGABYTE));
  }

  private static double available() {
    Runtime runtime = Runtime.getRuntime();
    return USABLE_SHARE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }
}
