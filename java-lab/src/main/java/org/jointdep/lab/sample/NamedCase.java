package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Options;

/** Tables with named columns, and the options with which a user would map them. */
public record NamedCase(
    String label, Options options, Function<Draws, Map<String, double[]>> sampler) {
  /** One thread, and nothing but the pairs and their test by the formula. */
  public static final Options PAIRS =
      Options.defaults()
          .withThreads(1)
          .withIndex(false)
          .withInteractions(false)
          .withDirect(false)
          .withPermutations(1);

  /** The kth table. */
  public Map<String, double[]> sample(int k) {
    return sampler.apply(new Draws(label, k));
  }

  /** Reads the maps of so many tables, which are spread over the processors. */
  public <T> List<T> maps(int samples, Function<MapResult, T> reading) {
    return IntStream.range(0, samples)
        .parallel()
        .mapToObj(k -> reading.apply(JointDep.dependenceMap(data(sample(k)), options)))
        .toList();
  }

  public static Data data(Map<String, double[]> columns) {
    Data.Builder data = Data.builder();
    new TreeMap<>(columns).forEach(data::add);
    return data.build();
  }

  /** The same tables with some columns changed, added or emptied, and other options. */
  public NamedCase changed(
      String more, UnaryOperator<Options> asked, BiConsumer<Map<String, double[]>, Draws> change) {
    return new NamedCase(
        label + more,
        asked.apply(options),
        draws -> {
          Map<String, double[]> columns = new TreeMap<>(sampler.apply(draws));
          change.accept(columns, draws);
          return columns;
        });
  }

  /** The same with a share of the values missing, in the columns whose names start with x or y. */
  public NamedCase withGaps(double share) {
    return changed(
        ", gaps",
        asked -> asked,
        (columns, draws) ->
            columns.forEach(
                (name, values) ->
                    Arrays.setAll(
                        values,
                        row ->
                            name.matches("[xy].*") && draws.uniform() < share
                                ? Double.NaN
                                : values[row])));
  }

  public static double[] column(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  /** A number cut at these points. */
  public static double cut(double value, double... points) {
    return (double) Arrays.stream(points).filter(point -> value > point).count();
  }

  public static double[] named(Map<String, double[]> columns, String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
