package org.jointdep.lab.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.DependenceResult;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.global.GlobalTest;

/**
 * Samples for the dependence test, and the question to ask of them.
 *
 * @param roles a letter for each column: x if it stands alone, a, b or c for its group, s for
 *     strata and g for given. A capital marks an unordered column.
 * @param sampler draws n rows, as columns
 */
public record Scenario(String label, String roles, BiFunction<Integer, Draws, double[][]> sampler) {
  Scenario(String label, String roles, Law law) {
    this(label, roles, law::sample);
  }

  /** The kth sample of n rows. */
  public double[][] sample(int n, int k) {
    return sampler.apply(n, new Draws(label + ", n = " + n, k));
  }

  /** Tests a sample as a user would. */
  public DependenceResult test(double[][] sample, Options options) {
    Data data = Data.ofColumns(sample);
    Options asked =
        options
            .withUnordered(names(data, Character::isUpperCase))
            .withStrata(names(data, role -> role == 's'))
            .withGiven(names(data, role -> Character.toLowerCase(role) == 'g'));
    List<List<String>> groups = new ArrayList<>();
    for (char group : "abc".toCharArray()) {
      groups.add(List.of(names(data, role -> Character.toLowerCase(role) == group)));
    }
    groups.removeIf(List::isEmpty);
    return JointDep.dependenceTest(data, groups.isEmpty() ? asked : asked.withGroups(groups));
  }

  /** The engine under that test, which can give its shuffles' statistics. There is no given. */
  public GlobalTest engine(double[][] sample) {
    int stratum = roles.indexOf('s');
    int[] tested = IntStream.range(0, roles.length()).filter(j -> j != stratum).toArray();
    String lower = roles.toLowerCase(Locale.ROOT);
    int n = sample[0].length;
    Frame frame =
        new Frame(
            Arrays.stream(tested)
                .mapToObj(j -> Variable.ranking(sample[j], Character.isLowerCase(roles.charAt(j))))
                .toList(),
            Arrays.stream(tested)
                .map(j -> lower.charAt(j) == 'x' ? j : lower.charAt(j) - 'a')
                .toArray(),
            stratum < 0 ? Variable.constant(n) : Variable.ranking(sample[stratum], false),
            List.of(),
            SamplingDesign.SIMPLE,
            IntStream.range(0, n).toArray());
    return new GlobalTest(frame.canonical(Job.on(1)), Job.on(1));
  }

  /** This scenario with each tested value missing at that rate. */
  public Scenario withGaps(double rate) {
    return new Scenario(
        label + ", " + Math.round(100 * rate) + "% gaps",
        roles,
        (n, draws) -> {
          double[][] columns = sampler.apply(n, draws);
          for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < n && "sgG".indexOf(roles.charAt(j)) < 0; i++) {
              columns[j][i] = draws.uniform() < rate ? Double.NaN : columns[j][i];
            }
          }
          return columns;
        });
  }

  private String[] names(Data data, IntPredicate wanted) {
    return IntStream.range(0, roles.length())
        .filter(j -> wanted.test(roles.charAt(j)))
        .mapToObj(data.columns()::get)
        .toArray(String[]::new);
  }
}
