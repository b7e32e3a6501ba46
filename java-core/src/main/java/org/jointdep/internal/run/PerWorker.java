package org.jointdep.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch state for each worker of a {@link Job}'s loops, made on first use. */
public final class PerWorker<T> {
  private final List<@Nullable T> states;
  private final Supplier<T> factory;

  public PerWorker(Job job, Supplier<T> factory) {
    this.states = new ArrayList<>(Collections.nCopies(job.threads(), null));
    this.factory = factory;
  }

  public T get(int worker) {
    T state = states.get(worker);
    if (state == null) {
      state = factory.get();
      states.set(worker, state);
    }
    return state;
  }

  /** The states made so far. */
  public List<T> all() {
    List<T> made = new ArrayList<>(states);
    made.removeIf(Objects::isNull);
    return made;
  }
}
