package org.jointdep.internal.facade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jspecify.annotations.Nullable;

/** A result's fields as named arrays, and back. The package's documentation gives the form. */
final class Flat {
  private static final String ENDS = "#ends";
  private static final String SHORT = "#short";
  private static final Pattern PLACE = Pattern.compile("#[0-9]{1,9}");
  private static final int MOST_SHORT = 2_000;

  private final List<String> names = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();

  Flat(Fields result) {
    add("", result);
  }

  private void add(String prefix, Fields members) {
    for (Map.Entry<String, Field> member : members.all().entrySet()) {
      names.add(prefix + member.getKey());
      fields.add(member.getValue());
      add(prefix + member.getKey() + ".", member.getValue().members());
    }
  }

  String[] names() {
    return names.toArray(String[]::new);
  }

  String[] types() {
    return fields.stream()
        .map(
            field ->
                field.isNull() ? "null" : Fields.word(field.type()) + "[]".repeat(field.depth()))
        .toArray(String[]::new);
  }

  private @Nullable Field find(String name) {
    int at =
        PLACE.matcher(name).matches() ? Integer.parseInt(name.substring(1)) : names.indexOf(name);
    return at < 0 || at >= fields.size() ? null : fields.get(at);
  }

  double[] numbers(String name) {
    Field field = find(name);
    if (name.equals(SHORT)) {
      return shortNumbers();
    } else if (field == null) {
      Field lists = name.endsWith(ENDS) ? find(name.replaceFirst(ENDS + "$", "")) : null;
      return lists == null ? new double[0] : Arrays.stream(lists.ends()).asDoubleStream().toArray();
    }
    return numbers(field);
  }

  private static double[] numbers(Field field) {
    if (field.values() instanceof Fields members) {
      return new double[] {members.all().size()};
    } else if (field.type() != Field.Type.STRING) {
      return field.numbers();
    }
    Map<String, Integer> codes = new LinkedHashMap<>();
    return Arrays.stream(field.strings())
        .mapToDouble(s -> s == null ? Double.NaN : codes.computeIfAbsent(s, key -> codes.size()))
        .toArray();
  }

  String[] strings(String name) {
    Stream<Field> chosen =
        name.equals(SHORT) ? fields.stream().filter(Flat::isShort) : Stream.ofNullable(find(name));
    return chosen.flatMap(field -> labels(field).stream()).toArray(String[]::new);
  }

  private static List<String> labels(Field field) {
    return Arrays.stream(field.strings()).filter(s -> s != null).distinct().toList();
  }

  private static boolean isShort(Field field) {
    return field.numbers().length + field.strings().length + field.ends().length <= MOST_SHORT;
  }

  private double[] shortNumbers() {
    DoubleStream.Builder all = DoubleStream.builder();
    fields.forEach(
        field -> {
          if (isShort(field)) {
            double[] numbers = numbers(field);
            all.add(numbers.length).add(field.ends().length).add(labels(field).size());
            Arrays.stream(numbers).forEach(all);
            Arrays.stream(field.ends()).forEach(all::add);
          } else {
            all.add(-1);
          }
        });
    return all.build().toArray();
  }

  /** Rebuilds the fields that a binding has sent back. */
  static Fields read(CallArguments in) {
    Iterator<String> names = List.of(in.strings("names")).iterator();
    return read(in, names, List.of(in.strings("types")).iterator(), "", Integer.MAX_VALUE);
  }

  private static Fields read(
      CallArguments in, Iterator<String> names, Iterator<String> types, String prefix, int count) {
    Fields fields = new Fields();
    for (int k = 0; k < count && names.hasNext(); k++) {
      String name = names.next();
      String word = types.next();
      if (word.equals("null")) {
        fields.object(name.substring(prefix.length()), null);
        continue;
      }
      String item = word.replace("[]", "");
      Field.Type type = Field.Type.valueOf(item.toUpperCase(Locale.ROOT));
      int depth = (word.length() - item.length()) / 2;
      double[] numbers = in.numbers("." + name);
      Object values =
          switch (type) {
            case OBJECT, TABLE -> read(in, names, types, name + ".", (int) numbers[0]);
            case STRING -> decode(numbers, in.strings("." + name));
            default -> numbers;
          };
      double[] ends = depth == 2 ? in.numbers("." + name + ENDS) : new double[0];
      fields.put(
          name.substring(prefix.length()),
          new Field(
              type, depth, values, Arrays.stream(ends).mapToInt(e -> (int) e).toArray(), false));
    }
    return fields;
  }

  private static @Nullable String[] decode(double[] codes, String[] labels) {
    @Nullable String[] strings = new String[codes.length];
    for (int k = 0; k < codes.length; k++) {
      strings[k] = Double.isNaN(codes[k]) ? null : labels[(int) codes[k]];
    }
    return strings;
  }
}
