package org.jointdep.internal.describe;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams a result as one JSON object. Numbers keep every bit, and infinities are null. */
public final class Json {
  private final Appendable out;

  private Json(Appendable out) {
    this.out = out;
  }

  public static String of(Fields result, String version) {
    StringBuilder text = new StringBuilder();
    try {
      write(result, version, text);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }

  public static void write(Fields result, String version, Appendable out) throws IOException {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    all.put("version", version);
    all.putAll(Tree.of(result, true));
    new Json(out).value(all, "\n");
    out.append('\n');
  }

  private void value(@Nullable Object value, String newline) throws IOException {
    if (value instanceof Map<?, ?> members) {
      String inner = newline + "  ";
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.append(separator).append(inner);
        string(String.valueOf(member.getKey()));
        out.append(": ");
        value(member.getValue(), inner);
        separator = ",";
      }
      out.append(newline).append('}');
    } else if (value instanceof List<?> items) {
      String separator = "[ ";
      for (Object item : items) {
        out.append(separator);
        value(item, newline);
        separator = ", ";
      }
      out.append(items.isEmpty() ? "[]" : " ]");
    } else if (value instanceof String text) {
      string(text);
    } else {
      out.append(value instanceof Double x && !Double.isFinite(x) ? "null" : String.valueOf(value));
    }
  }

  private void string(String text) throws IOException {
    out.append('"');
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c < ' ') {
        out.append(c < 16 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    out.append('"');
  }
}
