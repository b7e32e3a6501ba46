package org.jointdep.table;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointdep.internal.judge.Wording;

/**
 * What pandas says of a frame, in JSON among a Parquet file's properties.
 *
 * @param index the columns that hold the labels of the rows
 * @param ordered the columns of ordered categories
 */
record PandasSchema(Set<String> index, Set<String> ordered) {
  /** A string, perhaps as a key, or a bracket, or true. Nothing else matters here. */
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+)\"(\\s*:)?|[\\[\\]{}]|true");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  static PandasSchema of(String json) {
    PandasSchema schema = new PandasSchema(new HashSet<>(), new HashSet<>());
    String section = "";
    String key = "";
    String name = "";
    boolean ordered = false;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(json); token.find(); ) {
      String text = token.group(1);
      if (token.group(2) != null) {
        key = text;
        section = depth == 1 ? text : section;
      } else if (text != null && depth == 2 && section.equals("index_columns")) {
        schema.index.add(unescape(text));
      } else if (text != null) {
        name = key.equals("field_name") ? unescape(text) : name;
      } else if (token.group().equals("true")) {
        ordered |= key.equals("ordered");
      } else if ("[{".contains(token.group())) {
        depth++;
      } else if (--depth == 2) {
        if (ordered && section.equals("columns")) {
          schema.ordered.add(name);
        }
        ordered = false;
      }
    }
    return schema;
  }

  private static String unescape(String text) {
    return Wording.tidy(
        ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) != null
                            ? Character.toString(Integer.parseInt(escape.group(1), 16))
                            : escape.group(2).replaceAll("[bfnrt]", " "))));
  }
}
