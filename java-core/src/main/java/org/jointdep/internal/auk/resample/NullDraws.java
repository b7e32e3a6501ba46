package org.jointdep.internal.auk.resample;

import org.jspecify.annotations.Nullable;

/** An endless, numbered supply of feature vectors under independence. */
public interface NullDraws {
  int length();

  /** A drawer for one thread. */
  Drawer drawer();

  /** What the draws depend on, where other data may well share them; otherwise null. */
  default @Nullable Record sharedKey() {
    return null;
  }

  /** Writes a draw, which depends on its number alone. */
  @FunctionalInterface
  interface Drawer {
    void draw(long index, double[] out);
  }
}
