package org.jointdep.internal.describe;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointdep.InputException;
import org.jointdep.Method;
import org.jointdep.Notice;

/** The options that a caller gave, checked. Immutable. */
public final class Settings {
  public static final Settings NONE = new Settings(new EnumMap<>(Option.class));

  private final Map<Option, Object> given;

  private Settings(Map<Option, Object> given) {
    this.given = given;
  }

  /** Sets an option to a value of the class that its {@link Option.Type} names. */
  public Settings with(Option option, Object value) {
    option.check(Objects.requireNonNull(value));
    Map<Option, Object> copy = new EnumMap<>(given);
    copy.put(option, value);
    return new Settings(copy);
  }

  /** The value of {@link Option#LEVELS}, from lists that each have a column and then its labels. */
  public static Map<String, List<String>> levels(List<List<String>> lists) {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    for (List<String> list : lists) {
      if (list.size() < 2) {
        throw new InputException("levels needs a column and its categories from low to high.");
      } else if (levels.put(list.get(0), list.subList(1, list.size())) != null) {
        throw new InputException("levels names the column '" + list.get(0) + "' twice.");
      }
    }
    return levels;
  }

  public boolean has(Option option) {
    return given.containsKey(option);
  }

  /** The value given, or else the default. An option with neither is required. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T> T get(Option option) {
    Object value = given.getOrDefault(option, option.fallback());
    if (value == null) {
      throw new InputException("The argument '" + option + "' is required.");
    }
    return (T) value;
  }

  /** The value given, or else this one. */
  public <T> T or(Option option, T fallback) {
    return has(option) ? get(option) : fallback;
  }

  /** A warning for each option that was changed from its default, to no effect. */
  public List<Notice> ignoredBy(String function) {
    List<Notice> warnings = new ArrayList<>();
    for (Option option : given.keySet()) {
      String reason = whyIgnored(option, function);
      if (!reason.isEmpty() && !Objects.equals(given.get(option), option.fallback())) {
        warnings.add(
            NoticeCode.OPTION_IGNORED.say(
                "The option " + option + " has no effect " + reason + "."));
      }
    }
    return warnings;
  }

  private String whyIgnored(Option option, String function) {
    if (!option.isUsedBy(function)) {
      return "on '" + function + "'";
    } else if (option == Option.LAGS) {
      return has(Option.TIME) ? "" : "without time";
    } else if (Option.CALIBRATE.isUsedBy(function) && !this.<Boolean>get(Option.CALIBRATE)) {
      boolean idle =
          option == Option.CONFIDENCE || (option == Option.BLOCKS && function.equals("index"));
      return idle ? "without the calibrated index" : "";
    } else if (function.equals("test") && this.<Method>get(Option.METHOD) == Method.ASYMPTOTIC) {
      return option == Option.PERMUTATIONS || option == Option.BLOCKS
          ? "on the asymptotic test"
          : "";
    }
    return "";
  }
}
