package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.data.Column;
import org.jointdep.internal.data.Ranks;

/** The labels that a column uses, and the ways to turn them into levels. */
final class Categories {
  private final ColumnKind kind;

  /** The rows, ranked by the place of their label in the source's list. */
  private final Ranks ranks;

  private final List<String> labels = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  private Categories(ColumnKind kind, Ranks ranks) {
    this.kind = kind;
    this.ranks = ranks;
  }

  static Categories of(Column column, MissingValues na) {
    int[] codes = new int[column.size()];
    Arrays.setAll(codes, column::code);
    int[] target = new int[column.labels().size()];
    Arrays.setAll(target, k -> na.covers(column.labels().get(k)) ? -1 : k);
    Categories categories = new Categories(column.kind(), Ranks.of(codes, target));
    for (int row : categories.ranks.firstRows()) {
      categories.labels.add(column.text(row));
    }
    return categories;
  }

  /** In the order that the caller gave. */
  Reading inOrder(String name, List<String> order) {
    Map<Object, Integer> places = new HashMap<>();
    for (int k = 0; k < order.size(); k++) {
      if (places.put(order.get(k), k) != null) {
        throw new InputException(
            "The levels of column " + quote(name) + " list " + quote(order.get(k)) + " twice.");
      }
    }
    for (int k = 0; k < order.size(); k++) {
      places.putIfAbsent(loosely(order.get(k)), k);
    }
    double[] place = new double[labels.size()];
    List<String> unlisted = new ArrayList<>();
    for (int k = 0; k < place.length; k++) {
      String label = labels.get(k);
      Integer found = places.getOrDefault(label, places.get(loosely(label)));
      place[k] = found == null ? Double.NaN : found;
      if (found == null && !MissingValues.isUsual(label)) {
        unlisted.add(label);
      }
    }
    if (!unlisted.isEmpty()) {
      throw new InputException(
          "Column "
              + quote(name)
              + " has "
              + Wording.quoted(unlisted)
              + ", which its levels do not list. Add each to levels, or to na.");
    }
    return reading(place, true);
  }

  private static Object loosely(String label) {
    double number = Quantity.plain(label);
    return Double.isNaN(number) ? Wording.key(label) : Double.valueOf(number + 0.0);
  }

  Reading unordered() {
    return reading(byKey(labels), false);
  }

  /** In the order that the source declared or the words imply, if there is one. */
  Reading judged() {
    if (kind == ColumnKind.ORDERED) {
      double[] place = new double[labels.size()];
      Arrays.setAll(place, k -> k);
      return reading(place, true);
    }
    if (labels.size() > 2) {
      return unordered();
    }
    List<String> keys = new ArrayList<>();
    for (String label : labels) {
      keys.add((TwoValues.isLower(Wording.key(label)) ? "0" : "1") + Wording.key(label));
    }
    return reading(byKey(keys), true);
  }

  private static double[] byKey(List<String> keys) {
    String[] sorted = keys.stream().distinct().sorted().toArray(String[]::new);
    return keys.stream().mapToDouble(key -> Arrays.binarySearch(sorted, key)).toArray();
  }

  /** Labels with the same place share a level, and one whose place is NaN is a gap. */
  private Reading reading(double[] place, boolean ordered) {
    List<Integer> order = new ArrayList<>();
    int[] target = new int[place.length];
    for (int k = 0; k < place.length; k++) {
      target[k] = -1;
      if (!Double.isNaN(place[k])) {
        order.add(k);
      }
    }
    order.sort(Comparator.comparingDouble((Integer k) -> place[k]).thenComparing(labels::get));
    List<String> shown = new ArrayList<>();
    for (int at = 0; at < order.size(); at++) {
      int k = order.get(at);
      if (at == 0 || place[k] != place[order.get(at - 1)]) {
        shown.add(labels.get(k));
      }
      target[k] = shown.size() - 1;
    }
    return new Reading(ranks.recode(target), ordered, shown, false, remarks);
  }
}
