package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/** Reads every pair and term of a layout into {@link Evidence}. */
final class Statistic {
  private final Layout layout;

  Statistic(Layout layout) {
    this.layout = layout;
  }

  /** The data's own evidence, with its leads. No pair's sums outlive their turn. */
  Evidence read(Supplier<? extends Sums> source, Job job) {
    PerWorker<Sums> sums = new PerWorker<>(job, source::get);
    Evidence terms = new Evidence(true);
    terms(sums.get(0), new TermSums(layout), job.quiet()).judge(terms);
    Evidence[] parts = new Evidence[layout.columns()];
    job.forEach(
        parts.length,
        (worker, column) -> {
          parts[column] = new Evidence(true);
          PairViews views = new PairViews();
          for (int other : layout.partners(column)) {
            job.checkpoint();
            Pair pair = new Pair(layout, column, other, sums.get(worker));
            add(pair, pair.cross, pair.firsts, views, parts[column]);
          }
        });
    return Arrays.stream(parts).reduce(terms, Evidence::merge);
  }

  void add(Pair pair, double[] cross, double[] firsts, PairViews views, Evidence evidence) {
    if (pair.judge(cross, firsts, views)) {
      views.directed = layout.bases[pair.left].directed && layout.bases[pair.right].directed;
      double lean = layout.bases[pair.left].lean * layout.bases[pair.right].lean;
      evidence.addPair(pair.left, pair.right, views, lean);
    }
  }

  TermLaw terms(Sums source, TermSums scratch, Job job) {
    TermLaw law = new TermLaw(layout.terms);
    for (int stratum = 0; stratum < layout.strata && !layout.terms.isEmpty(); stratum++) {
      scratch.clear();
      source.addTerms(stratum, scratch, job);
      law.add(scratch);
    }
    return law.finish();
  }
}
