package org.jointdep.internal.scores.pairwise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.design.Frame;

/** Where pairs come from: rows at hand, or sums that were gathered in passes. Threads share one. */
public interface PairSource {
  /**
   * What is made of some pairs. Parts merge in a fixed order, so threads cannot change a rounding.
   */
  interface Reader<T> {
    T start();

    void add(T part, PairTest pair);

    void merge(T whole, T part);
  }

  PairTest pair(int one, int other);

  /** About how many rows a pair has to read. */
  int cost();

  /** Reads every pair of columns that are in different groups. */
  default <T> T scan(int[] group, Reader<T> reader, Job job) {
    return scan(group.length, (i, j) -> group[i] != group[j], reader, reader.start(), job);
  }

  /** Reads the wanted pairs one at a time into {@code whole}, a wave of tasks after another. */
  default <T> T scan(
      int columns, BiPredicate<Integer, Integer> wanted, Reader<T> reader, T whole, Job job) {
    int each = Math.max(1, (1 << 16) / (cost() + 500));
    List<int[]> tasks = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      for (int j = i + 1; j < columns; j++) {
        if (wanted.test(i, j)) {
          tasks.add(new int[] {i, j});
          j += each - 1;
        }
      }
    }
    int wave = 1024;
    for (int from = 0; from < tasks.size(); from += wave) {
      List<int[]> some = tasks.subList(from, Math.min(tasks.size(), from + wave));
      List<T> parts = Stream.generate(reader::start).limit(some.size()).toList();
      job.part(from / wave, 1 + (tasks.size() - 1) / wave)
          .forEach(
              some.size(),
              (worker, k) -> {
                int i = some.get(k)[0];
                for (int j = some.get(k)[1]; j < Math.min(columns, some.get(k)[1] + each); j++) {
                  if (wanted.test(i, j)) {
                    reader.add(parts.get(k), pair(i, j));
                  }
                }
              });
      parts.forEach(part -> reader.merge(whole, part));
    }
    return whole;
  }

  /** The pairs of a frame. With {@code everyView}, given columns do not limit them to curves. */
  static PairSource of(Frame frame, boolean everyView, Job job) {
    return frame.exchangeable()
        ? new ExchangeablePairs(frame, job)
        : new SandwichPairs(frame, everyView, false, job.stage("Preparing the rows"));
  }
}
