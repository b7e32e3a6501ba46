package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.internal.judge.Wording;

/**
 * Parquet has no ordered categories, so pandas, pyarrow and Polars declare them in an Arrow schema
 * among the file's properties. That is a FlatBuffer, of which only a few slots matter here.
 */
final class ArrowSchema {
  private static final int MESSAGE_HEADER = 2;
  private static final int SCHEMA_FIELDS = 1;
  private static final int FIELD_NAME = 0;
  private static final int FIELD_DICTIONARY = 4;
  private static final int FIELD_PROPERTIES = 6;
  private static final int DICTIONARY_IS_ORDERED = 2;

  private final ByteBuffer bytes;

  private ArrowSchema(byte[] message) {
    bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the names of the ordered fields, each with its categories if the schema lists them. */
  static Map<String, List<String>> orderedFields(String base64) {
    return base64.isEmpty()
        ? Map.of()
        : new ArrowSchema(Base64.getDecoder().decode(base64)).orderedFields();
  }

  private Map<String, List<String>> orderedFields() {
    // The message follows its length, which may follow a marker of −1.
    int message = follow(bytes.getInt(0) == -1 ? 8 : 4);
    Map<String, List<String>> ordered = new HashMap<>();
    for (int field : tables(follow(slot(message, MESSAGE_HEADER)), SCHEMA_FIELDS)) {
      String name = Wording.tidy(string(field, FIELD_NAME));
      int dictionary = slot(field, FIELD_DICTIONARY);
      int flag = dictionary == 0 ? 0 : slot(follow(dictionary), DICTIONARY_IS_ORDERED);
      if (flag != 0 && bytes.get(flag) != 0) {
        ordered.put(name, List.of());
      }
      for (int property : tables(field, FIELD_PROPERTIES)) {
        if (string(property, 0).startsWith("_PL_ENUM_VALUES")) {
          ordered.put(name, polarsEnum(string(property, 1).getBytes(UTF_8)));
        }
      }
    }
    return ordered;
  }

  /** Polars writes 3;low4;high, with lengths in bytes. */
  private static List<String> polarsEnum(byte[] text) {
    List<String> categories = new ArrayList<>();
    int length = 0;
    for (int at = 0; at < text.length; at++) {
      if (text[at] == ';') {
        categories.add(new String(text, at + 1, length, UTF_8));
        at += length;
        length = 0;
      } else {
        length = 10 * length + text[at] - '0';
      }
    }
    return categories;
  }

  private int follow(int at) {
    return at + bytes.getInt(at);
  }

  /** Returns where a table keeps one of its slots, or 0 if it is absent. */
  private int slot(int table, int index) {
    int offsets = table - bytes.getInt(table);
    int offset =
        4 + 2 * index < bytes.getChar(offsets) ? bytes.getChar(offsets + 4 + 2 * index) : 0;
    return offset == 0 ? 0 : table + offset;
  }

  private List<Integer> tables(int table, int index) {
    List<Integer> tables = new ArrayList<>();
    int at = slot(table, index);
    for (int k = 0; at != 0 && k < bytes.getInt(follow(at)); k++) {
      tables.add(follow(follow(at) + 4 + 4 * k));
    }
    return tables;
  }

  private String string(int table, int index) {
    int at = slot(table, index);
    return at == 0
        ? ""
        : new String(bytes.array(), follow(at) + 4, bytes.getInt(follow(at)), UTF_8);
  }
}
