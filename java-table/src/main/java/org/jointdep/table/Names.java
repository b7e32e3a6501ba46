package org.jointdep.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/** Finds columns or sheets by what the user typed: a name, else a position from 1. */
public final class Names {
  private static final int LONGEST_COMPARED = 100;

  private final String noun;
  private final List<String> names;
  private final List<String> shortNames;

  /**
   * Creates the look-up.
   *
   * @param noun what the names are names of
   * @param names the names, in order
   */
  public Names(String noun, List<String> names) {
    this(noun, names, List.of());
  }

  /** Also accepts a shorter name for each, where no full name fits. */
  Names(String noun, List<String> names, List<String> shortNames) {
    this.noun = noun;
    this.names = names;
    this.shortNames = shortNames;
  }

  String name(int index) {
    return names.get(index);
  }

  /** Returns the index, from 0, of one name or position. */
  public int find(String typed) {
    int index = byName(typed);
    if (index >= 0) {
      return index;
    }
    if (isPosition(typed.strip())) {
      return position(typed.strip());
    }
    String nearest = nearest(typed);
    throw new InputException(
        "there is no "
            + noun
            + " "
            + Wording.quote(typed)
            + (nearest.isEmpty()
                ? "; the " + noun + "s are " + Wording.oneLine(Wording.list(names))
                : "; did you mean " + Wording.quote(nearest) + "?"));
  }

  /**
   * Returns the indices in comma-separated lists of names, positions and ranges such as 2-5. The
   * longest name that fits is taken first, so a name may hold commas.
   */
  public List<Integer> findAll(List<String> lists) {
    List<Integer> found = new ArrayList<>();
    for (String list : lists) {
      List<String> parts = Arrays.asList(list.split(",", -1));
      int longest = 1 + names.stream().mapToInt(Names::commas).max().orElse(0);
      for (int from = 0, to; from < parts.size(); from = to) {
        to = Math.min(parts.size(), from + longest);
        while (to > from + 1 && byName(String.join(",", parts.subList(from, to))) < 0) {
          to--;
        }
        addItem(String.join(",", parts.subList(from, to)).strip(), found);
      }
    }
    return found;
  }

  private static int commas(String name) {
    return (int) name.chars().filter(c -> c == ',').count();
  }

  private void addItem(String item, List<Integer> found) {
    int dash = item.indexOf('-');
    if (byName(item) < 0
        && dash > 0
        && isPosition(item.substring(0, dash))
        && isPosition(item.substring(dash + 1))) {
      int first = position(item.substring(0, dash));
      int last = position(item.substring(dash + 1));
      if (last < first) {
        throw new InputException("the range " + item + " runs backwards");
      }
      for (int index = first; index <= last; index++) {
        found.add(index);
      }
    } else {
      found.add(find(item));
    }
  }

  private int byName(String typed) {
    int index = byName(typed, names);
    return index >= 0 ? index : byName(typed, shortNames);
  }

  /** Letter case counts only where two names differ in nothing else. */
  private static int byName(String typed, List<String> names) {
    String name = Wording.tidy(typed);
    int exact = names.contains(typed) ? names.indexOf(typed) : names.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? names.indexOf(alike.get(0)) : -1;
  }

  private static boolean isPosition(String text) {
    return !text.isEmpty() && text.length() < 10 && text.chars().allMatch(NumberCell::isDigit);
  }

  private int position(String digits) {
    int position = Integer.parseInt(digits);
    if (position < 1 || position > names.size()) {
      throw new InputException(
          "there is no " + noun + " " + position + "; positions run from 1 to " + names.size());
    }
    return position - 1;
  }

  /** Returns the name nearest to a misspelt one, or "" if none is near. */
  public String nearest(String typed) {
    String best = "";
    int fewest = Math.max(1, typed.length() / 3) + 1;
    for (String name : names) {
      if (Math.max(name.length(), typed.length()) <= LONGEST_COMPARED) {
        int edits = edits(Wording.lower(typed), Wording.lower(name));
        if (edits < fewest && edits < typed.length()) {
          best = name;
          fewest = edits;
        }
      }
    }
    return best;
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int least = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        least = Math.min(least, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least = Math.min(least, cost[i - 2][j - 2] + 1);
        }
        cost[i][j] = least;
      }
    }
    return cost[a.length()][b.length()];
  }
}
