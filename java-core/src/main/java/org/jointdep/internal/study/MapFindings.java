package org.jointdep.internal.study;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jointdep.DependenceResult;
import org.jointdep.Difference;
import org.jointdep.IndexResult;
import org.jointdep.Interaction;
import org.jointdep.MapResult;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.scores.map.PairTable;
import org.jointdep.internal.scores.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * All that a map found, from which its result is made.
 *
 * @param labels gives the label of a column's level
 * @param question the options that shape the question, as a result's fields
 * @param plotter turns the fields, with every pair, into the data of the pictures
 */
public record MapFindings(
    Result.Header header,
    List<Notice> notices,
    BiFunction<Integer, Integer, @Nullable String> labels,
    List<JudgedColumn> columns,
    Fields question,
    Options options,
    DependenceResult test,
    PairTable table,
    List<List<String>> equivalent,
    Sought<IndexResult> index,
    Sought<Triples> triples,
    Sought<Network> network,
    Parts parts,
    UnaryOperator<Fields> plotter) {
  /**
   * What was found, or in a sentence why nothing was sought. What was found may have a reason too.
   */
  public record Sought<T>(@Nullable T found, @Nullable String reason) {
    static <T> Sought<T> not(String reason) {
      return new Sought<>(null, reason);
    }
  }

  /** The leading interactions among so many triples. */
  public record Triples(List<Interaction> leading, long tested) {}

  /** The maps inside and between clusters, and those of the groups with their differences. */
  public record Parts(
      @Nullable MapResult within,
      @Nullable MapResult between,
      Map<String, MapResult> by,
      List<Difference> differences) {
    static final Parts NONE = new Parts(null, null, Map.of(), List.of());
  }
}
