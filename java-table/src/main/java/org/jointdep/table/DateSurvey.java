package org.jointdep.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** What the dates of one column show about the order of their parts and their century. */
final class DateSurvey {
  private static final List<DateOrder> ORDERS = List.of(DateOrder.values());
  private static final int CENTURY = 100;

  private final Map<DateOrder, Sighting> against = new EnumMap<>(DateOrder.class);
  private final Map<DateOrder, BitSet> shortYears = new EnumMap<>(DateOrder.class);
  private @Nullable Sighting open;
  private boolean dotted = true;
  private boolean finerThanMicroseconds;

  void add(DateCell date, Row row, int cell) {
    for (DateOrder order : ORDERS) {
      if (!date.allows(order)) {
        if (!against.containsKey(order)) {
          against.put(order, Sighting.of(row, cell));
        }
      } else if (date.form() == DateCell.Form.SHORT_YEAR_DATE) {
        shortYears.computeIfAbsent(order, key -> new BitSet()).set(date.year(order));
      }
    }
    if (date.needsOrder()) {
      open = open == null ? Sighting.of(row, cell) : open;
      dotted &= date.isDotted();
    }
    finerThanMicroseconds |= date.nano() % 1000 != 0;
  }

  boolean isFinerThanMicroseconds() {
    return finerThanMicroseconds;
  }

  private List<DateOrder> possible() {
    List<DateOrder> possible = new ArrayList<>(ORDERS);
    possible.removeAll(against.keySet());
    return possible;
  }

  /** Returns the order that the column's own cells prove, if they prove one. */
  @Nullable DateOrder evidence() {
    return possible().size() == 1 ? possible().get(0) : null;
  }

  DateOrder order(String column, Conventions file) {
    if (open == null) {
      return DateOrder.YMD;
    }
    List<DateOrder> possible = possible();
    DateOrder told = file.options().dateOrder();
    if (told != null) {
      Sighting misfit = against.get(told);
      if (misfit != null) {
        throw new InputException(
            "column "
                + column
                + " has "
                + misfit.describe(file.grid())
                + ", which is no date under --dates "
                + Wording.lower(told.name()));
      }
      return told;
    }
    Sighting notDayFirst = against.get(DateOrder.DMY);
    Sighting notMonthFirst = against.get(DateOrder.MDY);
    if (possible.isEmpty() && notDayFirst != null && notMonthFirst != null) {
      throw new InputException(
          "column "
              + column
              + " writes dates in two orders: "
              + notMonthFirst.describe(file.grid())
              + " and "
              + notDayFirst.describe(file.grid()));
    }
    if (possible.size() == 1) {
      return possible.get(0);
    }
    DateOrder shown = dotted ? DateOrder.DMY : file.dateOrder();
    if (shown != null && possible.contains(shown)) {
      return shown;
    }
    List<String> flags = possible.stream().map(o -> "--dates " + Wording.lower(o.name())).toList();
    throw new InputException(
        "in column "
            + column
            + ", dates such as "
            + open.describe(file.grid())
            + " can be read in more than one order; use "
            + String.join(" or ", flags));
  }

  /** Returns the earliest two-digit year: the one after a gap of at least half a century. */
  int earliestYear(DateOrder order, String column) {
    BitSet years = shortYears.get(order);
    if (years == null) {
      return 0;
    }
    int previous = years.length() - 1 - CENTURY;
    for (int year = years.nextSetBit(0); year >= 0; year = years.nextSetBit(year + 1)) {
      if (year - previous >= CENTURY / 2) {
        return year;
      }
      previous = year;
    }
    throw new InputException(
        "the two-digit years in column "
            + column
            + " leave the century open; write them in full, or leave the column out with --exclude");
  }
}
