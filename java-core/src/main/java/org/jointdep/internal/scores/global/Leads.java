package org.jointdep.internal.scores.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.scores.global.Outcome.Lead;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.View;
import org.jointdep.internal.scores.pairwise.PairTest;

/** The few members that weigh most in H, each named by the simplest pattern that explains it. */
@SuppressWarnings("EnumOrdinal") // Arrays by view keep the shuffles fast.
final class Leads {
  private static final int MOST = 5;

  /** A member is listed if it alone makes H this large, as a p-value of about 0.05 does. */
  private static final double TELLING = FastMath.log(20);

  private record Candidate(Lead lead, View view, double logP) {}

  private final Map<View, List<Candidate>> best = new EnumMap<>(View.class);

  void addPair(PairTest pair) {
    PairViews views = pair.views();
    int member = views.strongest(views.logP.length);
    offer(
        PairViews.MEMBERS.get(member).view(),
        views.logP[member],
        () -> {
          String pattern = pattern(views, member, pair.directed());
          int direction = pattern.equals("trend") ? (int) Math.signum(views.trend) : 0;
          return new Lead(
              List.of(Math.min(pair.left(), pair.right()), Math.max(pair.left(), pair.right())),
              pattern,
              direction);
        });
  }

  void addTerm(Term term, double logP) {
    String pattern = term.view == View.PARITY ? "parity" : "twist";
    offer(
        term.view,
        logP,
        () -> new Lead(Arrays.stream(term.columns).sorted().boxed().toList(), pattern, 0));
  }

  void merge(Leads other) {
    other.best.values().stream()
        .flatMap(List::stream)
        .forEach(candidate -> offer(candidate.view, candidate.logP, candidate::lead));
  }

  /**
   * The heaviest member, and the next few that tell by themselves. If a sum over pairs carries H,
   * none may, and a pair needs only its own p-value to be small.
   */
  List<Lead> top(long[] members, double weights, boolean diffuse) {
    record Weighed(Candidate candidate, double share) {}
    List<Weighed> all = new ArrayList<>();
    best.forEach(
        (view, candidates) -> {
          double logWeight = FastMath.log(view.weight / (weights * members[view.ordinal()]));
          candidates.forEach(one -> all.add(new Weighed(one, logWeight - one.logP)));
        });
    all.sort(Comparator.comparingDouble(one -> -one.share));
    List<Lead> top = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (Weighed one : all) {
      Lead lead = one.candidate.lead;
      boolean helps = diffuse && one.candidate.view == View.TREND && -one.candidate.logP > TELLING;
      boolean listed = top.isEmpty() || helps || one.share > TELLING;
      // Strong pairs skew every product that holds them, which is no news.
      boolean echo =
          lead.columns().size() > 2 && seen.stream().anyMatch(lead.columns()::containsAll);
      if (listed && !echo && top.size() < MOST && seen.add(lead.columns())) {
        top.add(lead);
      }
    }
    return top;
  }

  private void offer(View view, double logP, Supplier<Lead> lead) {
    List<Candidate> list = best.computeIfAbsent(view, key -> new ArrayList<>());
    int place = list.size();
    while (place > 0 && logP < list.get(place - 1).logP) {
      place--;
    }
    if (place < MOST) {
      list.add(place, new Candidate(lead.get(), view, logP));
      list.subList(Math.min(MOST, list.size()), list.size()).clear();
    }
  }

  /**
   * A strong link of any shape fills the larger blocks too: a straight line gives a patch six times
   * the evidence of its trend. So a wider view is named only if a simpler one misses most of it.
   */
  private static String pattern(PairViews views, int member, boolean directed) {
    if (member == PairViews.STRATA) {
      return "strata";
    }
    if (!directed) {
      return "categories";
    }
    int simple = views.strongest(PairViews.PATCHES);
    double evidence = -views.logP[simple];
    if (member != simple && (evidence < 15 || evidence < -views.logP[member] / 7)) {
      return "patch";
    }
    if (-views.logP[PairViews.TREND] >= 0.6 * evidence) {
      return "trend";
    }
    return simple == PairViews.SPREAD ? "spread" : "curve";
  }
}
