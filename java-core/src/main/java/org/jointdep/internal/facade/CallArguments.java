package org.jointdep.internal.facade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointdep.InputException;
import org.jointdep.Notice;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;

/** A call's named arrays. Each is checked and removed as it is read; a name may have several. */
final class CallArguments {
  private final Map<String, List<Object>> values = new LinkedHashMap<>();

  void add(String name, Object array) {
    values.computeIfAbsent(name, key -> new ArrayList<>()).add(array);
  }

  void clear() {
    values.clear();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Reads all that is left as options, so that a misspelt one is refused before the work. */
  Settings settings(Function function) {
    Settings settings = Settings.NONE;
    while (!values.isEmpty()) {
      String name = values.keySet().iterator().next();
      Option option = function.option(name.replaceFirst("^(through)_[xy]$", "$1"));
      if (option == null) {
        throw new InputException("There is no argument '" + name + "'.");
      } else if (settings.has(option)) {
        throw new InputException("The argument '" + name + "' is given twice.");
      }
      settings = settings.with(option, read(option, option.toString()));
    }
    return settings;
  }

  /** What the binding alone could see: for each notice its code, its text and its columns. */
  List<Notice> notices() {
    return lists("notice").stream()
        .map(
            words -> {
              if (words.size() < 2) {
                throw new InputException("A notice needs its code and its text.");
              }
              return choice("A notice's code", words.get(0), NoticeCode.values())
                  .about(words.subList(2, words.size()), words.get(1));
            })
        .toList();
  }

  private Object read(Option option, String name) {
    return switch (option.type()) {
      // Up to 2^53 every whole number is a double, so no language rounds it.
      case SEED -> whole(name, number(name), 1L << 53);
      case INTEGER -> integer(name);
      case NUMBER -> number(name);
      case FLAG -> flag(name);
      case CHOICE -> choice(name, option.choices());
      case INTEGERS -> integers(name);
      case NUMBERS, VALUES -> numbers(name);
      case POINTS -> new double[][] {numbers(name + "_x"), numbers(name + "_y")};
      case TEXTS -> texts(name);
      case COLUMNS -> option == Option.NEGATE && isNumeric(name) ? integers(name) : names(name);
      case GROUPS -> lists(name);
      case LEVELS -> Settings.levels(lists(name));
    };
  }

  double[] numbers(String name) {
    if (take(name) instanceof double[] numbers) {
      return numbers;
    }
    throw new InputException(name + " must be numeric, not text.");
  }

  String[] strings(String name) {
    Object array = take(name);
    if (array instanceof double[] numbers && numbers.length > 0) {
      throw new InputException(name + " must be text, not numeric.");
    }
    return array instanceof String[] strings ? strings : new String[0];
  }

  int integer(String name) {
    return (int) whole(name, number(name), Integer.MAX_VALUE);
  }

  boolean flag(String name) {
    double value = number(name);
    if (value != 0 && value != 1) {
      throw new InputException(name + " must be true or false, not " + shown(value) + ".");
    }
    return value == 1;
  }

  <E extends Enum<?>> E choice(String name, E[] choices) {
    return choice(name, String.join("', '", strings(name)), choices);
  }

  static <E extends Enum<?>> E choice(String name, String given, E[] choices) {
    for (E choice : choices) {
      if (Fields.word(choice).equals(given)) {
        return choice;
      }
    }
    String words = Arrays.stream(choices).map(Fields::word).collect(Collectors.joining(", "));
    throw new InputException(name + " must be one of " + words + ", not '" + given + "'.");
  }

  private double number(String name) {
    double[] numbers = numbers(name);
    if (numbers.length != 1) {
      throw new InputException(name + " must be one number, not " + numbers.length + ".");
    }
    return numbers[0];
  }

  private List<Integer> integers(String name) {
    return Arrays.stream(numbers(name))
        .mapToObj(value -> (int) whole(name, value, Integer.MAX_VALUE))
        .toList();
  }

  private List<String> names(String name) {
    return List.of(strings(name));
  }

  /** Numbers and text may both be given. */
  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    while (has(name)) {
      texts.addAll(
          isNumeric(name)
              ? Arrays.stream(numbers(name)).mapToObj(CallArguments::shown).toList()
              : names(name));
    }
    return List.copyOf(texts);
  }

  private List<List<String>> lists(String name) {
    List<List<String>> lists = new ArrayList<>();
    while (has(name)) {
      lists.add(names(name));
    }
    return List.copyOf(lists);
  }

  private boolean isNumeric(String name) {
    return peek(name) instanceof double[];
  }

  /** The next array of that name, which stays unread, or "" if there is none. */
  Object peek(String name) {
    return values.getOrDefault(name, List.of("")).get(0);
  }

  private Object take(String name) {
    List<Object> arrays = values.get(name);
    if (arrays == null) {
      throw new InputException("The argument '" + name + "' is required.");
    } else if (arrays.size() == 1) {
      values.remove(name);
    }
    return arrays.remove(0);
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
