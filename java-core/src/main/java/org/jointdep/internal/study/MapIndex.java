package org.jointdep.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.IndexResult;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.auk.AukStudy;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;

/** The calibrated AUK index of a map's ordered columns, on their complete rows. */
final class MapIndex {
  /** For each number of columns, the most rows whose index takes about a second on two cores. */
  private static final int[] MOST_ROWS = {
    0, 0, 100_000, 10_000, 2_000, 1_500, 1_000, 600, 400, 400, 400, 400, 400
  };

  private static final int FEWEST_ROWS = 10;

  private MapIndex() {}

  /** Of {@code sampled} rows it takes as many as are quick, unless the index was asked for. */
  static MapFindings.Sought<IndexResult> of(
      Question question, boolean part, boolean sampled, Job job) {
    Options options = question.options();
    List<JudgedColumn> ordered = question.columns().stream().filter(JudgedColumn::ordered).toList();
    int d = ordered.size();
    Frame frame = question.frame();
    if (!options.indexOr(true)) {
      return MapFindings.Sought.not("It was turned off.");
    } else if (frame == null
        || question.roles().design().size() > question.roles().counts.size()
        || frame.design().count() != null) {
      return MapFindings.Sought.not(
          "It needs independent rows that are written out one by one, so it cannot honour this sampling design.");
    } else if (d < 2 || d > JointDep.MAX_COLUMNS) {
      return MapFindings.Sought.not(
          String.format(
              Locale.ROOT,
              "It takes from 2 to %d ordered columns, not %,d.",
              JointDep.MAX_COLUMNS,
              d));
    }
    boolean whole = !part && !sampled && question.roles().counts.isEmpty();
    int[] rows = whole ? IntStream.range(0, question.table().rows()).toArray() : frame.origin();
    int[] complete =
        Variable.lookUp(
            rows,
            Variable.complete(
                ordered.stream()
                    .map(
                        column ->
                            whole
                                ? FrameBuilder.variable(column)
                                : FrameBuilder.variable(column).select(rows))
                    .toList()));
    int quick = d < MOST_ROWS.length ? MOST_ROWS[d] : 0;
    String why = "";
    if (!(options.y().isEmpty() && options.strata().isEmpty() && options.given().isEmpty())) {
      why = "It measures all columns together, with no outcome, strata or given columns.";
    } else if (complete.length < FEWEST_ROWS || 2L * complete.length < rows.length) {
      why =
          String.format(
              Locale.ROOT,
              "Only %,d of the %,d rows are complete in the ordered columns.",
              complete.length,
              rows.length);
    } else if (part || (sampled ? quick == 0 : complete.length > quick)) {
      why =
          part
              ? "It would be slow for every group."
              : String.format(
                  Locale.ROOT,
                  "It would be slow for %,d rows of %d ordered columns.",
                  complete.length,
                  d);
    }
    if (!why.isEmpty() && !options.indexOr(false)) {
      return MapFindings.Sought.not(why + " Set index to compute it.");
    }
    try {
      if (whole) {
        return new MapFindings.Sought<>(
            new AukStudy(question.table(), ordered, options, job).index(false), null);
      }
      // A frame's canonical order is as good as random, so its first rows are a sample.
      int[] used =
          sampled && !options.indexOr(false)
              ? Arrays.copyOf(complete, Math.min(complete.length, quick))
              : complete;
      Data.Builder data = Data.builder();
      ordered.forEach(
          column ->
              data.add(
                  column.name(),
                  Arrays.stream(used).mapToLong(row -> column.levels()[row]).toArray()));
      JudgedTable ranks = data.build().judge(Options.defaults(), job.quiet());
      return new MapFindings.Sought<>(
          new AukStudy(ranks, ranks.columns(), options, job).index(false), null);
    } catch (InputException refused) {
      // The complete rows may be too few, or leave a column constant. The pairs stand all the same.
      return MapFindings.Sought.not((sampled ? "In the sample: " : "") + refused.getMessage());
    }
  }
}
