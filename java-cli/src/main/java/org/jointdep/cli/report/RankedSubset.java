package org.jointdep.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.Subset;

/** A sub-vector and its place in the ranking, from 1. */
record RankedSubset(int rank, Subset subset) {
  /**
   * The strongest few, and some further ones that are emergent. The index hardly measures some
   * kinds of emergent dependence, which then rank low but must not drop off the page.
   */
  static List<RankedSubset> leading(List<Subset> subsets, int strongest, int further) {
    List<RankedSubset> chosen = new ArrayList<>();
    for (int k = 0; k < Math.min(strongest, subsets.size()); k++) {
      chosen.add(new RankedSubset(k + 1, subsets.get(k)));
    }
    for (int k = strongest; k < subsets.size() && chosen.size() < strongest + further; k++) {
      if (subsets.get(k).emergent()) {
        chosen.add(new RankedSubset(k + 1, subsets.get(k)));
      }
    }
    return chosen;
  }

  boolean dependent() {
    return subset.pAdjusted() <= Numerals.ALPHA;
  }

  void writeName(Markup html, ColumnLabels labels) {
    labels.write(html, subset.columns());
    if (subset.emergent()) {
      html.text(" ").element("span.tag", "emergent");
    }
  }
}
