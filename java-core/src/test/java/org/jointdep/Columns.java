package org.jointdep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jointdep.internal.run.Seeds;

/** A table that a test draws column by column, from a seed. */
final class Columns {
  /** The pairs and their test alone. */
  static final Options PAIRS =
      Options.defaults()
          .withIndex(false)
          .withInteractions(false)
          .withDirect(false)
          .withPermutations(1)
          .withThreads(1);

  final Map<String, double[]> all = new LinkedHashMap<>();
  final Random random;
  private final int rows;

  Columns(int rows, long seed) {
    this.rows = rows;
    random = new Random(Seeds.mix(seed));
  }

  double[] add(String name, IntToDoubleFunction cell) {
    double[] values = draw(cell);
    all.put(name, values);
    return values;
  }

  double[] draw(IntToDoubleFunction cell) {
    return IntStream.range(0, rows).mapToDouble(cell).toArray();
  }

  double normal() {
    return random.nextGaussian();
  }

  static double cut(double value, double... points) {
    return (double) Arrays.stream(points).filter(point -> value > point).count();
  }

  Data data() {
    Data.Builder data = Data.builder();
    all.forEach(data::add);
    return data.build();
  }

  MapResult map(Options options) {
    return JointDep.dependenceMap(data(), options);
  }

  /** The share of so many seeds for which something holds. */
  static double share(int samples, LongPredicate holds) {
    return LongStream.range(0, samples).filter(holds).count() / (double) samples;
  }

  static List<String> codes(Result result) {
    return result.notices().stream().map(Notice::code).toList();
  }
}
