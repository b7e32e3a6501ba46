package org.jointdep.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.SubsetsResult;
import org.jointdep.internal.auk.AukStudy;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Option;
import org.jspecify.annotations.Nullable;

/** What a result's page needs beyond its numbers, gathered while the data are at hand. */
public final class Figures {
  /**
   * Bands take a pass over a curve for each orientation, permutation and block. The limit is fixed,
   * so that what a page holds does not depend on the machine's speed.
   */
  private static final int MOST_PASSES = 110_000;

  /** A large analysis draws its bands from fewer permutations, or else not at all. */
  private static final int LEAST_PERMUTATIONS = 99;

  private Figures() {}

  public static Fields of(Result result, Data data, Options options) {
    List<String> given = new ArrayList<>();
    for (Option option : Option.values()) {
      if (option != Option.THREADS && options.settings.has(option)) {
        Object value = options.settings.get(option);
        given.add(option + " = " + (value instanceof Enum<?> word ? Fields.word(word) : value));
      }
    }
    Fields figures = new Fields().string("_version", JointDep.version()).strings("_options", given);
    figures
        .flag("_top_set", options.settings.has(Option.TOP))
        .strings("_na", options.na())
        .strings("_unordered", options.unordered())
        .stringLists(
            "_levels",
            options.levels().entrySet().stream()
                .map(rule -> Stream.concat(Stream.of(rule.getKey()), rule.getValue().stream()))
                .map(Stream::toList)
                .toList());
    Result screen = result instanceof Analysis analysis ? analysis.subsets() : result;
    if (screen instanceof SubsetsResult subsets) {
      figures.object(
          "_plots",
          Plots.ofSubsets(
              data.judge(options, options.startJob().quiet()),
              subsets.fields().members("subsets"),
              options.binned(),
              options.seed()));
      if (result instanceof Analysis) {
        figures.object("_curves", curves(data, options, subsets.blocks()));
      }
    }
    return figures;
  }

  private static @Nullable Fields curves(Data data, Options options, int blocks) {
    int permutations = Math.min(options.permutations(), (MOST_PASSES / blocks) >> data.d());
    if (permutations < Math.min(options.permutations(), LEAST_PERMUTATIONS)) {
      return null;
    }
    Options brief = options.withPermutations(permutations).withProgress((stage, fraction) -> {});
    try {
      return CurveChoice.of(new AukStudy(data, brief).curves().fields());
    } catch (InputException outOfMemory) {
      return null;
    }
  }
}
