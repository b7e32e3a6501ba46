package org.jointdep.internal.facade;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointdep.InputException;

/** A call's named arguments, checked as they are read. */
final class Arguments {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();

  void put(String name, Object array) {
    values.put(name, array);
  }

  void clear() {
    values.clear();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  boolean hasStrings(String name) {
    return values.get(name) instanceof String[];
  }

  /** Refuses a misspelt argument instead of ignoring it. */
  void requireAllRead() {
    for (String name : values.keySet()) {
      if (!read.contains(name)) {
        throw new InputException("There is no argument '" + name + "'.");
      }
    }
  }

  double[] numbers(String name) {
    if (get(name) instanceof double[] numbers) {
      return numbers;
    }
    throw new InputException(name + " must be numeric, not text.");
  }

  String[] strings(String name) {
    if (get(name) instanceof String[] strings) {
      return strings;
    }
    throw new InputException(name + " must be text, not numeric.");
  }

  double number(String name) {
    double[] numbers = numbers(name);
    if (numbers.length != 1) {
      throw new InputException(name + " must be one number, not " + numbers.length + ".");
    }
    return numbers[0];
  }

  int integer(String name) {
    return (int) whole(name, number(name), Integer.MAX_VALUE);
  }

  int[] integers(String name) {
    return Arrays.stream(numbers(name))
        .mapToInt(value -> (int) whole(name, value, Integer.MAX_VALUE))
        .toArray();
  }

  /** Up to 2^53 every whole number is a double, so no language rounds it. */
  long seed() {
    return whole("seed", number("seed"), 1L << 53);
  }

  boolean flag(String name) {
    double value = number(name);
    if (value != 0 && value != 1) {
      throw new InputException(name + " must be true or false, not " + shown(value) + ".");
    }
    return value == 1;
  }

  <E extends Enum<E>> E choice(String name, E[] choices) {
    String[] given = strings(name);
    for (E choice : choices) {
      if (given.length == 1 && word(choice).equals(given[0])) {
        return choice;
      }
    }
    throw new InputException(
        name
            + " must be one of "
            + Arrays.stream(choices).map(Arguments::word).collect(Collectors.joining(", "))
            + ", not '"
            + String.join("', '", given)
            + "'.");
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private Object get(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new InputException("The argument '" + name + "' is required.");
    }
    read.add(name);
    return value;
  }

  private static long whole(String name, double value, long most) {
    if (value != Math.rint(value) || Math.abs(value) > (double) most) {
      String range = value == Math.rint(value) ? " of at most " + most + " in size" : "";
      throw new InputException(
          name + " must be a whole number" + range + ", not " + shown(value) + ".");
    }
    return (long) value;
  }

  private static String shown(double value) {
    return Math.abs(value) < 1e20
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
