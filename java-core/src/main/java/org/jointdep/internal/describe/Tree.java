package org.jointdep.internal.describe;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A result's public fields as maps, lists and boxed values. A table is a lazy list of its rows. */
public final class Tree {
  private Tree() {}

  /** With {@code forFiles}, a field that is {@link Field#blankInFiles} is null. */
  public static Map<String, @Nullable Object> of(Fields fields, boolean forFiles) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Map.Entry<String, Field> member : fields.all().entrySet()) {
      if (!fields.isResult() || !member.getKey().startsWith("_")) {
        members.put(member.getKey(), of(member.getValue(), forFiles));
      }
    }
    return members;
  }

  public static @Nullable Object of(Field field, boolean forFiles) {
    if (field.isNull() || (forFiles && field.blankInFiles())) {
      return null;
    }
    return switch (field.type()) {
      case OBJECT -> of(field.members(), forFiles);
      case TABLE -> list(field.size(), k -> row(field.members(), k));
      default -> field.depth() == 0 ? field.at(0) : list(field.size(), field::at);
    };
  }

  private static Map<String, @Nullable Object> row(Fields columns, int k) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (Map.Entry<String, Field> column : columns.all().entrySet()) {
      if (!column.getKey().startsWith("_")) {
        row.put(column.getKey(), cell(column.getValue(), k));
      }
    }
    return row;
  }

  /** A table inside a table gives each row an object, whose keys may be users' words, or null. */
  private static @Nullable Object cell(Field column, int k) {
    if (column.type() != Field.Type.TABLE) {
      return column.at(k);
    }
    Map<String, @Nullable Object> inner = new LinkedHashMap<>();
    column.members().all().forEach((name, part) -> inner.put(name, part.at(k)));
    return inner.values().stream().allMatch(Objects::isNull) ? null : inner;
  }

  private static List<@Nullable Object> list(int size, IntFunction<@Nullable Object> item) {
    return new AbstractList<>() {
      @Override
      public @Nullable Object get(int k) {
        return item.apply(k);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
