package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites what exports do to numbers: flags after them, suffixes for thousands, and bands that a
 * spreadsheet took for dates. Each method changes the keys in place, and says what it did.
 */
final class Annotations {
  /** Eurostat's flags stand apart. Others are stars, daggers, or a letter or two in brackets. */
  private static final Pattern FLAGGED =
      Pattern.compile(".*\\d%?( [bcdefnprsuz]{1,3}| ?[*†‡]{1,3}| ?[(\\[][a-z]{1,2}[)\\]])");

  private static final Pattern SUFFIXED =
      Pattern.compile("([^\\p{L}]*\\d) ?(\\p{L}{1,3})\\.?(\\+?)");

  private static final Map<String, Double> THOUSANDS =
      Scales.steps("k|tsd|kb,m|mn|mio|mln|mb,b|bn|g|mrd|mld|gb,t|tn|tb");

  /** A month's name beside a number, either way round. */
  private static final Pattern DATED =
      Pattern.compile("(\\d\\d?)\\.?[- ]?(\\p{L}{3,4})|(\\p{L}{3,4})\\.?[- ](\\d\\d?)");

  private static final Pattern FULL_DATE =
      Pattern.compile(
          "(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{4})(?:[ t]00:00(?::00)?)?");

  private static final Map<String, Double> MONTHS =
      Scales.steps(
          "jan|janv|ene|gen,feb|févr|fev,mar|mär|mrz|mars|mrt,apr|avr|abr,may|mai|mag|mei,"
              + "jun|juin|giu,jul|juil|lug,aug|août|ago,sep|sept|set,oct|okt|ott|out,nov,"
              + "dec|dez|déc|dic");

  private Annotations() {}

  /** Among a few numbers, letters are more likely parts of codes such as 2b. */
  static List<Remark> dropFlags(String[] keys) {
    String[] dropped = keys.clone();
    Set<String> flags = new TreeSet<>();
    boolean bare = false;
    for (int k = 0; keys.length > LabelReading.MOST_CODES && k < keys.length; k++) {
      Matcher flagged = FLAGGED.matcher(keys[k]);
      if (flagged.matches()) {
        flags.add(flagged.group(1).strip());
        dropped[k] = keys[k].substring(0, flagged.start(1));
      } else {
        bare = true;
      }
    }
    // With no bare number beside them, d and s are days and seconds.
    if (flags.isEmpty() || (!bare && (flags.contains("d") || flags.contains("s")))) {
      return List.of();
    }
    System.arraycopy(dropped, 0, keys, 0, keys.length);
    return List.of(
        Remark.note(
            "Read the numbers of",
            " without the flags after them ("
                + Wording.quoted(List.copyOf(flags))
                + "). If the flags are part of a label, use unordered."));
  }

  /** A small m, g or t may be a unit, and B or G alone a code, unless k stands beside them. */
  static List<Remark> expandSuffixes(String[] keys, List<String> labels) {
    String[] expanded = keys.clone();
    Set<String> suffixes = new TreeSet<>();
    for (int k = 0; k < keys.length; k++) {
      Matcher parts = SUFFIXED.matcher(labels.get(k).strip());
      Double power = parts.matches() ? THOUSANDS.get(Wording.lower(parts.group(2))) : null;
      if (power != null) {
        suffixes.add(parts.group(2));
        expanded[k] = parts.group(1) + "e" + 3 * power.intValue() + parts.group(3);
      }
    }
    if (suffixes.stream().noneMatch(s -> s.length() > 1 || "kKM".contains(s))) {
      return List.of();
    }
    System.arraycopy(expanded, 0, keys, 0, keys.length);
    return List.of(
        Remark.note(
            "Read " + Wording.quoted(List.copyOf(suffixes)) + " after the numbers of",
            " as thousands, millions and so on. If the values are only labels, use unordered."));
  }

  /** A band runs upwards, so 4-Jan was 1-4 whichever part the spreadsheet took for the month. */
  static List<Remark> restoreBands(String[] keys, List<String> labels) {
    List<String> restored = new ArrayList<>();
    for (int k = 0; holdsBand(List.of(keys)) && k < keys.length; k++) {
      int[] ends = ends(keys[k]);
      if (ends.length > 0) {
        keys[k] = Math.min(ends[0], ends[1]) + "-" + Math.max(ends[0], ends[1]);
        restored.add(Wording.quote(labels.get(k)) + " as " + keys[k]);
      }
    }
    return restored.isEmpty()
        ? List.of()
        : List.of(
            Remark.note(
                "A spreadsheet seems to have turned bands of",
                " into dates. Read "
                    + Wording.list(restored)
                    + "; levels or unordered overrules that."));
  }

  /** The labels that look like dates, if others are bands. */
  static List<String> datesAmongBands(List<String> labels) {
    List<String> keys = labels.stream().map(Wording::key).toList();
    return labels.stream().filter(label -> isDate(Wording.key(label)) && holdsBand(keys)).toList();
  }

  private static boolean holdsBand(List<String> keys) {
    return keys.size() <= Scales.MOST_POINTS
        && keys.stream()
            .map(key -> isDate(key) ? null : NumberRange.of(key, '.'))
            .anyMatch(span -> span != null && (!span.isPoint() || span.low() == 0));
  }

  private static boolean isDate(String key) {
    return ends(key).length > 0 || FULL_DATE.matcher(key).matches();
  }

  private static int[] ends(String key) {
    Matcher date = DATED.matcher(key);
    boolean dated = date.matches();
    int first = dated && date.group(1) != null ? 1 : 4;
    Double month = dated ? MONTHS.get(date.group(first == 1 ? 2 : 3)) : null;
    return month == null
        ? new int[0]
        : new int[] {month.intValue(), Integer.parseInt(date.group(first))};
  }
}
